import { runInThisContext } from 'node:vm'
import type { Bundle, loadBundle } from '@swetch/core/base'
import type * as TestFiles from './test-file'

/**
 * Loads the engine outside any sandbox that the runner has put the tests in, since it needs Node's globals and not a
 * page's. The engine is one bundle, because every test file loads it anew and one file loads soonest.
 */
export function loadTestFile(): Bundle<typeof TestFiles> {
  const outerProcess: NodeJS.Process = runInThisContext('process')
  const require = outerProcess.getBuiltinModule('module').createRequire(import.meta.url)
  const load: typeof loadBundle = require('./load-bundle.cjs').loadBundle
  return load(require.resolve('./test-file.cjs'))
}
