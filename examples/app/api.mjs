// The tea shop's API: REST, and GraphQL at /graphql. It knows nothing of swetch.
import { json } from 'node:stream/consumers'
import { buildSchema } from 'graphql'
import { createHandler } from 'graphql-http/lib/use/http'
import { listen } from './listen.mjs'

const TEAS = [
  { id: 'sencha', name: 'Sencha', from: 'Shizuoka', price: 9.5 },
  { id: 'darjeeling', name: 'Darjeeling', from: 'West Bengal', price: 12 },
  { id: 'rooibos', name: 'Rooibos', from: 'Cederberg', price: 6 },
]
const TINS_IN_STOCK = { sencha: 14, darjeeling: 3, rooibos: 27 }
const BREWING = {
  sencha: { celsius: 75, minutes: 1 },
  darjeeling: { celsius: 90, minutes: 3 },
  rooibos: { celsius: 100, minutes: 6 },
}

const answerGraphql = createHandler({
  schema: buildSchema(`
    type Brewing { celsius: Int!, minutes: Int! }
    type Query { brewing(tea: ID!): Brewing }
  `),
  rootValue: { brewing: ({ tea }) => BREWING[tea] },
})

async function answerRest(request) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost')
  const route = `${request.method} ${pathname}`
  if (route === 'GET /teas') return [200, TEAS]

  const order = route === 'POST /orders' ? await json(request) : undefined
  const tea = TEAS.find(({ id }) => id === (order?.tea ?? searchParams.get('tea')))
  if (tea && route === 'GET /stock') return [200, { tea: tea.id, tins: TINS_IN_STOCK[tea.id] }]
  if (tea && order) return [201, { id: order.id, message: `One tin of ${tea.name} is on its way.` }]
  return [404, { message: 'There is no such route or tea.' }]
}

export function startApi(port) {
  return listen(port, async (request, response) => {
    if (request.url.startsWith('/graphql')) return answerGraphql(request, response)

    const [status, body] = await answerRest(request).catch((error) => [400, { message: error.message }])
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
}
