import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startApi } from '../../examples/app/api.mjs'
import { chromiumPath } from '../support/chromium'
import { filesIn } from '../support/world'
import { bunPath, copyOf, freePort, JEST, PLAYWRIGHT, run, SWETCH_RUN, VITEST } from './runners'

/** Records an example, stops the API, and replays it. */
async function recordAndReplay(name, recording, replaying = recording) {
  const api = await startApi(0)
  onTestFinished(api.close)
  const folder = copyOf(`examples/${name}`)
  const environment = { API_URL: api.url, PORT: String(await freePort()) }

  const recorded = await run(recording, folder, { ...environment, SWETCH_RECORD: '1' })
  expect(recorded.code, recorded.output).toBe(0)
  await api.close()

  const files = filesIn(join(folder, '.swetch'))
  const replayed = await run(replaying, folder, environment)
  expect(replayed.code, replayed.output).toBe(0)
  expect(filesIn(join(folder, '.swetch'))).toEqual(files)

  const recordings = Object.entries(files).filter(([path]) => path.endsWith('.json'))
  const scopes = recordings.map(([, text]) => JSON.parse(text).scope).sort()
  return { scopes, folder, environment, output: replayed.output }
}

const SCOPES = ['menu.test.js > shows each tea', 'teas.test.js > lists the teas', 'teas.test.js > orders a tin']

test.each([
  ['vitest', VITEST],
  ['jest', JEST],
])('the %s example records, then replays in parallel, and swetch run counts its calls', async (name, runner) => {
  const { scopes, output } = await recordAndReplay(name, runner, [...SWETCH_RUN, '--', ...runner, '--maxWorkers=2'])
  expect(scopes).toEqual(SCOPES)
  expect(output).toContain('swetch: 3 hits, 0 recorded, 0 misses, 1 stubbed')
  expect(output).not.toContain('no traffic')
})

test.each([
  ['node-test', () => [process.execPath, '--test', '--test-concurrency=2']],
  ['bun-test', () => [bunPath(), 'test', '--parallel=2']],
])('the %s recipe records, replays in parallel, and fails without its recordings', async (name, command) => {
  const { scopes, folder, environment } = await recordAndReplay(name, command())
  expect(scopes).toEqual(['lists the teas', 'orders a tin'])

  const missed = await run(command(), folder, { ...environment, API_URL: `${environment.API_URL}/v2` })
  expect(missed.code).toBe(1)
  expect(missed.output).toContain('No recording for GET')
})

test.skipIf(!chromiumPath)(
  "the playwright example records its page's and its server's calls, then replays in parallel",
  async () => {
    const { scopes } = await recordAndReplay(
      'playwright',
      [...PLAYWRIGHT, '--workers=1'],
      [...PLAYWRIGHT, '--workers=2'],
    )
    expect(scopes).toEqual([
      'shop.spec.js > says when the stock is unknown',
      'shop.spec.js > shows the stock of a tea',
      'shop.spec.js > shows the stock of a tea',
    ])
  },
)
