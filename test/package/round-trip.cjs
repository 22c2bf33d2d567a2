// .ci/check-install copies this folder out of the checkout, installs swetch there, and runs each run.{mjs,cjs}.
const assert = require('node:assert/strict')
const { once } = require('node:events')
const { mkdtempSync } = require('node:fs')
const { createServer } = require('node:http')
const { join } = require('node:path')
const { text } = require('node:stream/consumers')

/** Fits a REST call and the GraphQL query `{ city }` alike. */
const ANSWER = { data: { city: 'Zürich' } }

/** Records against an API, stops it, and replays. `ask({ url, mode, dataDirectory })` resolves to the `data` it got. */
exports.roundTrip = async (ask) => {
  const api = createServer(async (request, response) => {
    await text(request)
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(ANSWER))
  })
  await once(api.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${api.address().port}/city`
  const dataDirectory = mkdtempSync(join(__dirname, 'recordings-'))

  try {
    assert.deepEqual(await ask({ url, mode: 'record', dataDirectory }), ANSWER.data)
  } finally {
    api.close().closeAllConnections()
  }
  assert.deepEqual(await ask({ url, mode: 'replay', dataDirectory }), ANSWER.data)
}

/** A round trip through a `server()`. `ask(url, options)` gets the options for a shim. */
exports.roundTripThrough = (server, ask) =>
  exports.roundTrip(async ({ url, mode, dataDirectory }) => {
    const proxy = await server({ port: 0, config: false, dataDirectory })
    try {
      return await ask(url, { server: proxy.url, mode })
    } finally {
      await proxy.close()
    }
  })
