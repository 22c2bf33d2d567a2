import { runInThisContext } from 'node:vm'
import type { Bundle, loadBundle } from '@swetch/core/base'
import type * as TestFiles from './test-file'

/**
 * Loads the engine by Node's own loader, outside any sandbox that the runner has put the tests in, since it needs Node's
 * globals and not a page's. It is one bundle, which is quickest where every test file loads it anew.
 */
export function loadTestFile(): Bundle<typeof TestFiles> {
  const outerProcess: NodeJS.Process = runInThisContext('process')
  const require = outerProcess.getBuiltinModule('module').createRequire(import.meta.url)
  const load: typeof loadBundle = require('./load-bundle.cjs').loadBundle
  return load(require.resolve('./test-file.cjs'))
}
