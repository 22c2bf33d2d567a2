// The "real" API of the example. Stop it once you have recorded.
import { createServer } from 'node:http'

const stock = { Sencha: 12, Assam: 3 }

const server = createServer(({ method, url }, response) => {
  const ordered = method === 'POST' && Object.keys(stock).find((name) => url === `/teas/${name}/orders`)
  if (ordered) stock[ordered]--

  const teas = Object.entries(stock).map(([name, tins]) => ({ name, tins }))
  const [status, body] = ordered ? [201, {}] : url === '/teas' ? [200, teas] : [404, { error: 'Not found' }]
  response.writeHead(status, { 'content-type': 'application/json', 'access-control-allow-origin': '*' })
  response.end(JSON.stringify(body))
})

server.listen(process.env.PORT ?? 4010, '127.0.0.1', () =>
  console.log(`The API is on http://127.0.0.1:${server.address().port}`),
)
