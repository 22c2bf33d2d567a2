import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn } from '../support/world'
import { copyOf, JEST, run, VITEST } from './runners'
import { startTestApi } from './upstream'

/** The results, with each failure's message by its test's title. */
async function results(command, folder, environment) {
  const { output } = await run([...command, '--outputFile=results.json'], folder, environment)
  const { testResults, numPassedTests } = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'))
  const failed = testResults.flatMap((file) => file.assertionResults).filter(({ status }) => status === 'failed')
  return {
    passed: numPassedTests,
    failures: Object.fromEntries(failed.map(({ title, failureMessages }) => [title, failureMessages.join('\n')])),
    failedFiles: testResults.filter(({ status }) => status === 'failed').map(({ message }) => message),
    output,
  }
}

test.each([
  // Recording in one worker has each file follow another in the same process.
  ['Vitest', [...VITEST, '--reporter=json'], ['--no-isolate', '--maxWorkers=1']],
  ['Jest', [...JEST, '--json'], ['--runInBand']],
])('%s keeps tests apart, and fails those with a miss', async (_, runner, inOneWorker) => {
  const upstream = await startTestApi()
  const folder = copyOf('test/runners/suites/unit')
  const environment = { API_URL: upstream.url, NODE_OPTIONS: '--require ./no-default-server.js' }

  const recorded = await results([...runner, ...inOneWorker], folder, { ...environment, SWETCH_RECORD: '1' })
  expect([recorded.failures, recorded.failedFiles, recorded.passed], recorded.output).toEqual([{}, [], 32])
  expect(upstream.seen.filter(({ method }) => method !== 'GET')).toEqual([])
  await upstream.close()

  const files = Object.entries(filesIn(join(folder, 'recordings'))).filter(([path]) => path.endsWith('.json'))
  expect(files.map(([, text]) => JSON.parse(text).scope)).toEqual(
    expect.arrayContaining([
      'scopes.test.js',
      'scopes.test.js > repeats > twin',
      'scopes.test.js > repeats > twin (2)',
      'scopes.test.js > a request that is not awaited is still recorded',
      'scopes.test.js > concurrent tests > g',
    ]),
  )
  writeFileSync(join(folder, 'recordings', files.find(([path]) => path.includes('/broken/'))[0]), '<<<<<<< HEAD')

  const replayed = await results([...runner, '--maxWorkers=2'], folder, environment)
  expect(replayed.failures).toEqual({
    'swallows a miss': expect.stringMatching(
      /No recording for GET .*swallowed\?page=2.*recorded "?1"?, requested "?2/s,
    ),
    'has a broken recording': expect.stringMatching(/count\/broken\/get-\w+\.json/),
    'misses beside another': expect.stringContaining('/count/concurrent'),
  })
  expect(replayed.passed).toBe(29)
  expect(replayed.failedFiles).toEqual([expect.stringContaining('/count/after-all in scope "failing.test.js"')])
})
