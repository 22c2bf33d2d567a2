// Replays a folder's calls.json from its recordings/, which swetch 3 wrote: as its clients ask, and as ours does.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { swetch } from 'swetch'
import { server } from 'swetch/server'

const folder = process.argv[2]
assert(folder, 'Usage: node .ci/replay-swetch-3.mjs <folder with calls.json and recordings/>')

const calls = JSON.parse(readFileSync(join(folder, 'calls.json'), 'utf8'))
assert(calls.length > 0, 'calls.json lists no call.')

const proxy = await server({ port: 0, config: false, frozen: true, dataDirectory: join(folder, 'recordings') })

const clients = {
  'the swetch 3 protocol': ({ origin, resource, init = {} }) =>
    fetch(proxy.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ origin, resource, init, record: false }),
    }),
  'the fetch shim': ({ origin, resource, init }) => swetch({ server: proxy.url, origin })(resource, init),
}

try {
  for (const [client, send] of Object.entries(clients)) {
    for (const call of calls) {
      const response = await send(call)
      assert.deepEqual(
        { client, resource: call.resource, status: response.status, answer: await response.json() },
        { client, resource: call.resource, status: 200, answer: call.answer },
      )
    }
    console.log(`${calls.length} calls replay through ${client}`)
  }
} finally {
  await proxy.close()
}
