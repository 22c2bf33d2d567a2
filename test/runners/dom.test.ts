import { expect, test } from 'vitest'
import { startUpstream } from '../support/world'
import { copyOf, isInstalled, run, SWETCH_RUN, VITEST } from './runners'

// happy-dom is installed for the run on the newest runtimes, by .ci/newest.
const cases = ['jsdom', 'happy-dom'].filter(isInstalled).flatMap((DOM) => [
  [DOM, 'forks'],
  [DOM, 'vmThreads'],
])

test.each(cases)('in %s under %s, a page replays without reaching the API', async (DOM, POOL) => {
  const upstream = await startUpstream((response, { method, url, body }) => response.end(`${method} ${url} ${body}`))
  const folder = copyOf('test/runners/suites/dom')
  const env = { DOM, POOL, API_URL: upstream.url }

  const recorded = await run(VITEST, folder, { ...env, SWETCH_RECORD: '1' })
  expect(recorded.code, recorded.output).toBe(0)

  upstream.seen.length = 0
  const replayed = await run(VITEST, folder, env)
  expect(replayed.code, replayed.output).toBe(0)
  const inRun = await run([...SWETCH_RUN, '--', ...VITEST, '-t', 'is recorded'], folder, env)
  expect(inRun.code, inRun.output).toBe(0)
  expect(upstream.seen).toEqual([])
})
