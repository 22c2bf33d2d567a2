const assert = require('node:assert/strict')
const { spawn } = require('node:child_process')
const { once } = require('node:events')
const { createInterface } = require('node:readline')
const { test } = require('node:test')
const { roundTrip, roundTripThrough } = require('../round-trip.cjs')

const dataOf = async (response) => (await response.json()).data

/** Differs between recording and replay, so it is a hit only where swetch.config.ts was read. */
const withChangingQuery = (url, mode) => `${url}?during=${mode}`

async function addressOf(cli) {
  for await (const line of createInterface({ input: cli.stdout })) {
    const address = /http:\/\/\S+/.exec(line)
    if (address) return address[0]
  }
  throw new Error('swetch ended without printing its address.')
}

module.exports = (format, { swetch, server, embed }) => {
  test(`${format}: the optional peers are not installed`, () => {
    for (const peer of ['axios', '@apollo/client']) {
      assert.throws(() => require.resolve(peer), { code: 'MODULE_NOT_FOUND' })
    }
  })

  test(`${format}: the fetch shim records and replays through server()`, () =>
    roundTripThrough(server, (url, options) => swetch(options)(url).then(dataOf)))

  test(`${format}: embed() records and replays by the rules in swetch.config.ts`, () =>
    roundTrip(async ({ url, mode, dataDirectory }) => {
      const api = embed({ mode, dataDirectory })
      try {
        return await api.fetch(withChangingQuery(url, mode)).then(dataOf)
      } finally {
        await api.close()
      }
    }))

  test(`${format}: the swetch command records and replays by the rules in swetch.config.ts`, () =>
    roundTrip(async ({ url, mode, dataDirectory }) => {
      const flags = ['--port', '0', '--mode', mode, '--data-directory', dataDirectory]
      const cli = spawn('node_modules/.bin/swetch', flags, { stdio: ['ignore', 'pipe', 'inherit'] })
      const exited = once(cli, 'exit')
      try {
        return await swetch({ server: await addressOf(cli) })(withChangingQuery(url, mode)).then(dataOf)
      } finally {
        cli.kill()
        assert.deepEqual(await exited, [0, null])
      }
    }))
}
