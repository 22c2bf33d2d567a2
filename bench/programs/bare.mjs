// The limit: node:http and a Map. Arguments: port, number of answers, and `graphql` to key them by request body.
import { createServer } from 'node:http'
import { bodyOf, headersOf, pathOf, queryOf } from './data.mjs'

const [port, count, kind] = process.argv.slice(2)
const keyOf = kind === 'graphql' ? queryOf : pathOf

function answerOf(id) {
  const body = Buffer.from(bodyOf(id))
  return { headers: { ...headersOf(id), 'content-length': String(body.length) }, body }
}

const answers = new Map(Array.from({ length: Number(count) }, (_, id) => [keyOf(id), answerOf(id)]))
// As an upstream it answers any path, with as little work as it can.
const fallback = answerOf(0)

function send(response, { headers, body } = fallback) {
  response.writeHead(200, headers).end(body)
}

function byPath(request, response) {
  send(response, answers.get(request.url))
}

function byBody(request, response) {
  const pieces = []
  request.on('data', (piece) => pieces.push(piece))
  request.on('end', () => send(response, answers.get(Buffer.concat(pieces).toString())))
}

createServer(kind === 'graphql' ? byBody : byPath).listen(Number(port), '127.0.0.1')
