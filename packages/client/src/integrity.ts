/** Whether a body fits fetch's `integrity` option. Only the strongest of the algorithms named there counts. */
export async function hasIntegrity(response: Response, integrity: string): Promise<boolean> {
  const bits = ['512', '384', '256'].find((size) => integrity.includes(`sha${size}-`))
  if (!bits) return true

  const digest = await crypto.subtle.digest(`SHA-${bits}`, await response.clone().arrayBuffer())
  const base64 = btoa(String.fromCharCode(...new Uint8Array(digest))).replace(/=/g, '')
  // The digest may be written in base64 or base64url, with or without padding.
  return integrity.replace(/-/g, '+').replace(/_/g, '/').includes(`sha${bits}+${base64}`)
}
