import { URL as NodeUrl } from 'node:url'
import { SwetchError } from '@swetch/core/base'
import * as vitest from 'vitest'
import { currentApi, currentFile, setCurrentFile } from './current-file'
import { loadTestFile } from './load-test-file'
import { restoreNodeSignals } from './node-signals'
import { matchers } from './session/matchers'
import type { FetchMatchers, TestApi } from './session/types'
import type * as TestFiles from './test-file'

export type { TestApi }

// Vitest's `Assertion` has other type parameters in each major version, and in all of them it extends Chai's.
declare global {
  namespace Chai {
    interface Assertion extends FetchMatchers<void> {}
  }
}

/** The stubs and calls of the running test. Outside a test, those of its file. */
export const api: TestApi = currentApi("setupFiles: ['swetch/vitest']")

/** Longer than swetch itself waits for recordings. */
const HOOK_TIMEOUT = 120_000

function setUp(path: string): void {
  restoreNodeSignals()
  // An old jsdom's URL lacks it.
  URL.canParse ??= NodeUrl.canParse
  const bundle = loadTestFile()
  // It stays installed after the file, so that a straggler cannot reach the network. The next file takes over.
  const file = setCurrentFile(new bundle.exports.TestFile(path, globalThis))
  vitest.expect.extend(matchers)
  // Vitest kills its workers, so they never emit `exit`, where the bundle's compiled code is otherwise saved.
  const close = (): Promise<void> => file.close().finally(bundle.keepCode)

  let isNamed = false
  const named = (test: vitest.RunnerTestCase): vitest.RunnerTestCase => {
    if (!isNamed)
      file.nameTests(test.file.tasks, (task) => ({
        name: task.name,
        children: 'tasks' in task ? task.tasks : undefined,
      }))
    isNamed = true
    return test
  }

  if ('aroundEach' in vitest) {
    vitest.aroundEach((runTest, { task }) => file.around(named(task), isConcurrent(task), runTest), HOOK_TIMEOUT)
    vitest.aroundAll((runFile) => runFile().finally(close), HOOK_TIMEOUT)
  } else hookWithoutContext(file, named, close)
}

function isConcurrent(task: vitest.RunnerTask | undefined): boolean {
  return !!task && (!!task.concurrent || isConcurrent(task.suite))
}

/** Before 4.1, Vitest has no way to give a test an async context. */
function hookWithoutContext(
  file: TestFiles.TestFile,
  named: (test: vitest.RunnerTestCase) => object,
  close: () => Promise<void>,
): void {
  let end: (() => Promise<void>) | undefined

  vitest.beforeEach(({ task }) => {
    if (isConcurrent(task))
      throw new SwetchError('SWETCH_OLD_RUNNER', 'To keep concurrent tests apart, swetch needs Vitest 4.1 or later.')
    end = file.begin(named(task)).end
  })
  vitest.afterEach(() => end?.(), HOOK_TIMEOUT)
  vitest.afterAll(close, HOOK_TIMEOUT)
}

const path = vitest.expect.getState().testPath
const open = currentFile()
// A test's own import may evaluate this module a second time.
if (path && (open?.path !== path || open.isClosed)) setUp(path)
