/**
 * Identifies the signer in an Authorization value whose signature changes with every request: the key id, the account,
 * or the OAuth consumer key and token. The scheme prefix is optional. Returns undefined for other credentials.
 */
export function signerOf(credential: string): string | undefined {
  const [, scheme = '', rest = ''] = /^(?:([\w-]+) +(?![ =]))?(.*)$/s.exec(credential.trim()) ?? []
  const parameter = (name: string): string | undefined => {
    const found = new RegExp(`(?:^|[\\s,&])${name}\\s*=\\s*(?:"([^"]*)"|([^\\s,&]*))`, 'i').exec(rest)
    return found?.[1] ?? found?.[2]
  }

  // AWS Signature Version 4, and the schemes modelled on it. The date and the region follow the key id.
  if (parameter('Credential') && parameter('Signature')) return parameter('Credential')?.split('/')[0]

  if (parameter('oauth_consumer_key') && parameter('oauth_signature') !== undefined) {
    return [parameter('oauth_consumer_key'), parameter('oauth_token')].filter(Boolean).join('&')
  }

  // HTTP Digest.
  if (parameter('nonce') && parameter('response')) return parameter('username')

  // AWS version 2 and Azure's SharedKey give a name and an HMAC-SHA1 or HMAC-SHA256 in base64.
  if (!/^(AWS|SharedKey(Lite)?|)$/i.test(scheme)) return undefined
  return (scheme ? /^([^\s:]+):\S+$/ : /^([^\s:]+):(?:[A-Za-z\d+/]{27}|[A-Za-z\d+/]{43})=$/).exec(rest)?.[1]
}
