const API_URL = process.env.API_URL ?? 'http://127.0.0.1:4001'

export async function listTeas() {
  const response = await fetch(`${API_URL}/teas`)
  if (!response.ok) throw new Error('The shop is closed.')
  return response.json()
}

export async function order(tea) {
  const response = await fetch(`${API_URL}/orders`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ tea }),
  })
  return (await response.json()).message
}
