import { runInThisContext } from 'node:vm'
import type * as TestFiles from './test-file'

/**
 * Loads the engine by Node's own loader, outside any sandbox that the runner has put the tests in, since it needs Node's
 * globals and not a page's. It is one bundle, which is quickest where every test file loads it anew.
 */
export function loadTestFile(): typeof TestFiles {
  const outerProcess: NodeJS.Process = runInThisContext('process')
  return outerProcess.getBuiltinModule('module').createRequire(import.meta.url)('./test-file.cjs')
}
