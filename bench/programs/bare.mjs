// The limit: node:http and a Map. Arguments: port, number of answers, and `graphql` to key them by request body.
import { createServer } from 'node:http'
import { bodyOf, JSON_TYPE, pathOf, queryOf } from './data.mjs'

const [port, count, kind] = process.argv.slice(2)
const keyOf = kind === 'graphql' ? queryOf : pathOf
const answers = new Map(Array.from({ length: Number(count) }, (_, id) => [keyOf(id), Buffer.from(bodyOf(id))]))

function send(response, body) {
  response.writeHead(200, { ...JSON_TYPE, 'content-length': body.length }).end(body)
}

function byPath(request, response) {
  // As an upstream, it has an answer for every id.
  send(response, answers.get(request.url) ?? Buffer.from(bodyOf(Number(request.url.split('/')[2]))))
}

function byBody(request, response) {
  const pieces = []
  request.on('data', (piece) => pieces.push(piece))
  request.on('end', () => send(response, answers.get(Buffer.concat(pieces).toString()) ?? Buffer.alloc(0)))
}

createServer(kind === 'graphql' ? byBody : byPath).listen(Number(port), '127.0.0.1')
