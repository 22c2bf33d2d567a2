// Runs in Jest's sandbox, which under jsdom lacks most of Node's globals. It must import nothing of the engine.
import { createRequire } from 'node:module'
import { SwetchError } from '@swetch/core/base'
import { currentApi, currentFile, setCurrentFile } from './current-file'
import { loadTestFile } from './load-test-file'
import { matchers } from './session/matchers'
import type { FetchMatchers, TestApi } from './session/types'
import type * as Outside from './test-file'

export type { TestApi }

declare global {
  namespace jest {
    // biome-ignore lint/complexity/noBannedTypes: it must be declared as @types/jest declares it.
    interface Matchers<R, T = {}> extends FetchMatchers<R> {}
  }
}

// @ts-expect-error: only a project with @jest/globals has this module.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends FetchMatchers<R> {}
}

/** The stubs and calls of the running test. Outside a test, those of its file. */
export const api: TestApi = currentApi("setupFilesAfterEnv: ['swetch/jest']")

type Hook = (body: () => unknown, timeout?: number) => void

interface JestGlobals extends Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', Hook> {
  expect: { extend(more: object): void; getState(): { testPath: string } }
}

/** A test or a `describe` block, as jest-circus keeps it. */
interface Block {
  name: string
  children?: Block[]
  concurrent?: boolean
  fn(done?: (error?: unknown) => void): unknown
}

interface CircusState {
  rootDescribeBlock: { children: Block[]; hooks: unknown[] }
  currentlyRunningTest: Block
}

/** Longer than swetch itself waits for recordings. */
const HOOK_TIMEOUT = 120_000

function setUp(state: CircusState): void {
  const jest: JestGlobals = createRequire(import.meta.url)('@jest/globals')
  const file = setCurrentFile(new (loadTestFile().exports.TestFile)(jest.expect.getState().testPath, globalThis))
  jest.expect.extend(matchers)

  const { children, hooks } = state.rootDescribeBlock
  let end: (() => Promise<void>) | undefined
  jest.beforeAll(() => {
    file.nameTests(children, (block) => block)
    wrapConcurrentTests(file, children)
  })
  jest.beforeEach(() => {
    end = file.begin(state.currentlyRunningTest).end
  })
  jest.afterEach(async () => end?.(), HOOK_TIMEOUT)
  jest.afterAll(async () => {
    await file.close().finally(() => {
      // The process is also Jest's own. The sandbox keeps a closed fetch, so that a straggler reaches no network.
      file.uninstall()
      globalThis.fetch = file.api.fetch
    })
  }, HOOK_TIMEOUT)
  keepLast(hooks, 2)
}

/** Jest runs a block's hooks in the order of their definition, and the user's must come before swetch clears up. */
function keepLast(hooks: unknown[], count: number): void {
  hooks.push = (...later): number => {
    hooks.splice(-count, 0, ...later)
    return hooks.length
  }
}

/** Jest runs no beforeEach or afterEach for these. */
function wrapConcurrentTests(file: Outside.TestFile, blocks: Block[]): void {
  for (const block of blocks) {
    if (block.children) wrapConcurrentTests(file, block.children)
    if (!block.concurrent || !block.fn) continue

    const { fn } = block
    const withCallback = (): Promise<void> =>
      new Promise((resolve, reject) => fn((error) => (error ? reject(error) : resolve())))
    block.fn = (): Promise<void> => file.around(block, true, fn.length > 0 ? withCallback : fn)
  }
}

/** Jest's public interface tells neither which tests a file has, nor two of one title apart. */
function circusState(): CircusState {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  if (key) return Reflect.get(globalThis, key)
  const message = "swetch/jest belongs in Jest's setupFilesAfterEnv (not setupFiles), with the default test runner."
  throw new SwetchError('SWETCH_NO_TEST', message)
}

// `jest.resetModules` has a test's own import evaluate this module again.
if (!currentFile()) setUp(circusState())
