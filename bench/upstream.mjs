// The live API on loopback. It counts its requests, which shows whether a tool replayed or went to the network.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { answerConversations } from './programs/conversations.mjs'
import { itemsListener, JSON_TYPE } from './programs/data.mjs'

export const ITEMS = 2000

const sendItem = itemsListener(ITEMS)
const documents = new Map()
let requests = 0

/** A POST keeps its body under its path and `id`, where a GET finds it again. Both answer with that body. */
async function sendDocument(request, response) {
  let path = request.url
  if (request.method === 'POST') {
    const document = await json(request)
    path += `/${document.id}`
    documents.set(path, { ...document, revision: requests })
  }
  response.writeHead(200, JSON_TYPE).end(JSON.stringify(documents.get(path)))
}

const server = createServer((request, response) => {
  requests++
  return request.url.startsWith('/documents') ? sendDocument(request, response) : sendItem(request, response)
})
server.on('upgrade', () => requests++)
answerConversations(server)
await once(server.listen(0, '127.0.0.1'), 'listening')

export const UPSTREAM_HOST = `127.0.0.1:${server.address().port}`
export const UPSTREAM = `http://${UPSTREAM_HOST}`

/** Gives the result of `work`, and throws unless the API got exactly this many requests meanwhile. */
export async function expectingRequests(expected, work) {
  const before = requests
  const result = await work()
  if (requests - before !== expected)
    throw new Error(`The API got ${requests - before} requests, and should have got ${expected}.`)
  return result
}
