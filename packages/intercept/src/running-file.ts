import vm from 'node:vm'
import { now } from '@swetch/core/base'
import { patch } from './patch'

/** Where Jest keeps the state of `expect`, on the global object of a test file's sandbox. */
const JEST_STATE = Symbol.for('$$jest-matchers-object')

interface RunnerGlobals {
  [JEST_STATE]?: { state?: { testPath?: string } }
  __vitest_worker__?: { filepath?: string }
}

/** The test file that this process is running, with an id that is new each time that file starts. */
export interface RunningFile {
  path: string
  run: string
  /** The test file's own global object, whose clock a test may have frozen. */
  realm: typeof globalThis
}

/** Returns the function that tells which test file of node:test, Jest or Vitest is running, with no help from those. */
export function watchTestFiles(): () => RunningFile | undefined {
  // Jest, and Vitest's vm pools, run each file in a context of its own.
  let contexts: WeakRef<vm.Context>[] = []
  patch(vm, 'createContext', (below) => (...values: Parameters<typeof below>): vm.Context => {
    const context = below(...values)
    contexts = [new WeakRef(context), ...contexts.filter((earlier) => earlier.deref())]
    return context
  })

  let running: (RunningFile & { owner: object }) | undefined
  return () => {
    const owner = [...contexts.map((context) => context.deref()), globalThis].find(
      (globals) => globals && pathIn(globals),
    )
    const path = owner ? pathIn(owner) : nodeTestFile()
    if (!path) return undefined

    const within = owner ?? globalThis
    if (running?.path !== path || running.owner !== within) {
      const realm = within === globalThis ? globalThis : vm.runInContext('globalThis', within)
      running = { path, run: `file-${process.pid}-${now()}`, realm, owner: within }
    }
    return running
  }
}

function pathIn(globals: object): string | undefined {
  const { [JEST_STATE]: jest, __vitest_worker__: vitest } = globals as RunnerGlobals
  return vitest?.filepath ?? jest?.state?.testPath
}

/** `node --test` starts a process for each file, and a file may also be run by itself. */
function nodeTestFile(): string | undefined {
  const { moduleLoadList = [] } = process as { moduleLoadList?: string[] }
  return moduleLoadList.includes('NativeModule test') ? process.argv[1] : undefined
}
