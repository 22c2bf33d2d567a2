import { SwetchError } from '@swetch/core/base'
import { INSPECT, type TestApi } from './session/types'
import type { TestFile } from './test-file'

/** On the global object, since a runner may load this module anew, or keep it from one file to the next. */
const CURRENT = Symbol.for('swetch.testFile')

const MEMBERS = [
  ...['stub', 'calls', 'called', 'misses', 'stubs', 'unusedStubs', 'assertDone'],
  ...['flush', 'reset', 'resetStubs', 'resetCalls', 'fetch', INSPECT],
]

/** In Vitest's browser mode it is of another class. */
export function currentFile<File = TestFile>(): File | undefined {
  return Reflect.get(globalThis, CURRENT)
}

export function setCurrentFile<File extends Pick<TestFile, 'api' | 'isClosed'>>(file: File): File {
  Reflect.set(globalThis, CURRENT, file)
  return file
}

/** An `api` that is always that of the file being run. `setUp` is the line that a runner's config needs. */
export function currentApi(setUp: string): TestApi {
  const forward =
    (name: string | symbol) =>
    (...values: unknown[]): unknown => {
      const file = currentFile()
      if (file && !file.isClosed) return Reflect.get(file.api, name)(...values)
      throw new SwetchError('SWETCH_NO_TEST', `api was used outside a test file. The runner's config needs ${setUp}.`)
    }
  return Object.fromEntries(MEMBERS.map((name) => [name, forward(name)])) as unknown as TestApi
}
