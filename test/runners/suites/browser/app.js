import { randomUUID } from 'node:crypto'
import { createServer } from 'node:http'

const { API_URL, PORT } = process.env

createServer(async ({ url, headers }, response) => {
  if (url === '/sign-in') return response.writeHead(302, { location: `${API_URL}/hop?to=/page` }).end()
  if (url === '/cookie') return response.end(headers.cookie)
  if (url === '/random') return response.end(randomUUID())
  if (url === '/proxied') return response.end(process.env.SWETCH_RECORD ? 'as recorded' : 'really ran')
  if (url.startsWith('/via/')) return response.end(await (await fetch(API_URL + url.slice(4))).text())
  response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'own=yes' }).end('<h1>App</h1>')
}).listen(PORT, '127.0.0.1')
