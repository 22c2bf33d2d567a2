// The "real" API of the example. Stop it once you have recorded.
import { createServer } from 'node:http'

const teas = [
  { id: 'sencha', name: 'Sencha', stock: 12 },
  { id: 'assam', name: 'Assam', stock: 3 },
]

const server = createServer(({ url }, response) => {
  const stock = teas.find(({ id }) => url === `/teas/${id}/stock`)?.stock
  const body = url === '/teas' ? teas.map(({ id, name }) => ({ id, name })) : stock && { stock }
  response.writeHead(body ? 200 : 404, { 'content-type': 'application/json', 'access-control-allow-origin': '*' })
  response.end(JSON.stringify(body ?? { error: 'Not found' }))
})

server.listen(process.env.PORT ?? 4010, '127.0.0.1', () =>
  console.log(`The API is on http://127.0.0.1:${server.address().port}`),
)
