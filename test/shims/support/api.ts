import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { sendJson, startSwetch, startUpstream, temporaryFolder } from '../../support/world'

const sendPage = (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html>')

export async function startPageServer() {
  const listener = createServer((_request, response) => sendPage(response))
  await once(listener.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://localhost:${listener.address().port}`, close: () => listener.close().closeAllConnections() }
}

// Required, so that the schema and the handler share one copy of graphql.
const require = createRequire(import.meta.url)
const { buildSchema } = require('graphql')
const { createHandler } = require('graphql-http')

const handleGraphql = createHandler({
  schema: buildSchema('type Query { greet(name: String): String }'),
  rootValue: { greet: ({ name }) => `Hello, ${name}` },
})

/** graphql-http, with batches and persisted queries in front of it. */
async function answerGraphql(response, { method, url, headers, body }, persisted) {
  const execute = async (operation) => {
    const hash = operation?.extensions?.persistedQuery?.sha256Hash
    if (hash && operation.query) persisted.set(hash, operation.query)
    if (hash && !persisted.has(hash)) return { errors: [{ message: 'PersistedQueryNotFound' }] }

    const whole = hash ? { ...operation, query: persisted.get(hash) } : operation
    const [text] = await handleGraphql({ method, url, headers, body: whole })
    return JSON.parse(text)
  }

  const sent = body.length ? JSON.parse(body) : undefined
  const result = Array.isArray(sent) ? await Promise.all(sent.map(execute)) : await execute(sent)
  sendJson(response, result, 200, { 'x-api': 'greetings', 'cache-control': 'max-age=3600' })
}

const ROUTES = {
  '/page': sendPage,
  '/graphql': (response, call, _query, persisted) => answerGraphql(response, call, persisted),
  '/echo': (response, { method, url, headers, body }) =>
    sendJson(response, { method, url, type: headers['content-type'], body: body.toString('latin1') }),
  '/count': (response, { count }) =>
    sendJson(response, count, 200, { 'cache-control': 'max-age=3600', etag: `"${count}"` }),
  '/bytes': (response) => response.end(Buffer.from([0, 255, 128])),
  '/status': (response, _call, query) =>
    response
      .writeHead(Number(query.get('code')), 'As Asked', { 'content-type': 'application/json', location: '/echo' })
      .end('{"errors":[{"message":"as asked"}]}'),
  '/redirect': (response, _call, query) =>
    response.writeHead(Number(query.get('code') ?? 302), { location: query.get('to') }).end('moved'),
  '/loop': (response) => response.writeHead(307, { location: '/loop' }).end(),
  '/hang': () => {},
  '/stall': (response) => response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
  '/reset': (response) => response.destroy(),
  '/cut': (response) => response.writeHead(200, { 'content-length': 100 }).write('{', () => response.destroy()),
  '/sign-in': (response) =>
    sendJson(response, { data: { greet: 'Welcome' } }, 200, { 'set-cookie': 'session=s3cr3t-s3cr3t-s3cr3t; HttpOnly' }),
  '/me': (response, { headers }) => sendJson(response, { data: { greet: headers.cookie ? 'Ada' : 'stranger' } }),
}

export function startApi() {
  const persisted = new Map()
  return startUpstream((response, call) => {
    const { pathname, searchParams } = new URL(call.url, 'http://api')
    return ROUTES[pathname] ? ROUTES[pathname](response, call, searchParams, persisted) : sendJson(response, {}, 404)
  })
}

/** An API, a swetch server, and the shim options that record and replay through it. */
export async function startWorld(options = {}) {
  const dataDirectory = temporaryFolder()
  const [api, proxy] = await Promise.all([startApi(), startSwetch({ dataDirectory, quiet: true, ...options })])
  const server = proxy.url
  return { api, proxy, dataDirectory, record: { server, record: true }, replay: { server, record: false } }
}
