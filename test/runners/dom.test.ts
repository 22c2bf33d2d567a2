import { expect, test } from 'vitest'
import { startUpstream } from '../support/world'
import { copyOf, isInstalled, run, SWETCH_RUN, VITEST } from './runners'

// happy-dom is installed for the run on the newest runtimes, by .ci/newest.
test.each(['jsdom', 'happy-dom'].filter(isInstalled))('in %s, a page replays without reaching the API', async (DOM) => {
  const upstream = await startUpstream((response, { method, url, body }) => response.end(`${method} ${url} ${body}`))
  const folder = copyOf('test/runners/suites/dom')

  const recorded = await run(VITEST, folder, { DOM, API_URL: upstream.url, SWETCH_RECORD: '1' })
  expect(recorded.code, recorded.output).toBe(0)

  upstream.seen.length = 0
  const replayed = await run(VITEST, folder, { DOM, API_URL: upstream.url })
  expect(replayed.code, replayed.output).toBe(0)
  const inRun = await run([...SWETCH_RUN, '--', ...VITEST, '-t', 'is recorded'], folder, { DOM, API_URL: upstream.url })
  expect(inRun.code, inRun.output).toBe(0)
  expect(upstream.seen).toEqual([])
})
