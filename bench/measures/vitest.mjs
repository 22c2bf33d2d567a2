// A whole Vitest run, started cold, with each tool as its set-up file.
import { join } from 'node:path'
import { runNode } from '../processes.mjs'
import { installed, project, writeFile } from '../project.mjs'
import { medians, printRatio } from '../report.mjs'
import { expectingRequests, UPSTREAM } from '../upstream.mjs'

const FILES = 30
const TESTS_IN_FILE = 10
const CALLS_IN_TEST = 3
const TESTS = FILES * TESTS_IN_FILE
const ROUNDS = 3

/** `recordWith` holds the variables that make a tool record. The others answer from code. */
const TOOLS = {
  swetch: { setup: 'swetch/vitest', recordWith: { SWETCH_RECORD: '1' } },
  'by hand': { setup: './vitest/by-hand.mjs' },
  MSW: { setup: './vitest/msw.mjs' },
  nock: { setup: './vitest/nock.mjs', recordWith: { RECORD: '1' } },
  'Polly.JS': { setup: './vitest/polly.mjs', recordWith: { RECORD: '1' } },
}

const testOf = (number) => `
test('reads page ${number}', async () => {
  for (let id = ${number * CALLS_IN_TEST}; id < ${(number + 1) * CALLS_IN_TEST}; id++) {
    const response = await fetch('${UPSTREAM}/items/' + id)
    expect((await response.json()).id).toBe(id)
  }
})
`

function writeTests() {
  for (let file = 0; file < FILES; file++) {
    const tests = Array.from({ length: TESTS_IN_FILE }, (_, index) => testOf(file * TESTS_IN_FILE + index))
    writeFile(join(project, `test/${file}.test.js`), `import { expect, test } from 'vitest'\n${tests.join('')}`)
  }
}

async function timeSuite(setup, variables) {
  writeFile(join(project, 'vitest.config.js'), `export default { test: { setupFiles: ['${setup}'] } }`)
  const { stdout, milliseconds } = await runNode([installed('vitest/vitest.mjs'), 'run'], {
    NO_COLOR: '1',
    API_ORIGIN: UPSTREAM,
    ...variables,
  })
  if (!stdout.includes(`${TESTS} passed (${TESTS})`)) throw new Error(`Not every test passed with ${setup}:\n${stdout}`)
  return milliseconds
}

export async function vitest() {
  writeTests()
  const contestants = {}
  for (const [name, { setup, recordWith }] of Object.entries(TOOLS)) {
    if (recordWith) await expectingRequests(TESTS * CALLS_IN_TEST, () => timeSuite(setup, recordWith))
    contestants[name] = () => expectingRequests(0, () => timeSuite(setup))
  }

  const times = await medians(contestants, ROUNDS)
  const against = (name) => ({ swetch: times.swetch, [name]: times[name] })
  printRatio(`Vitest, ${TESTS} tests in ${FILES} files, against a fetch mocked by hand (ms)`, against('by hand'), {
    most: 1.2,
  })
  printRatio('The same, against MSW', against('MSW'), { most: 0.8 })
  printRatio('The same, against nock', against('nock'))
  printRatio('The same, against Polly.JS', against('Polly.JS'))
}
