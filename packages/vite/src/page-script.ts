import { readFileSync } from 'node:fs'
import { lazy } from '@swetch/core/base'
import type { Backend } from './backend'

/** Below the dev server's base. */
export const SCRIPT_PATH = '__swetch/page.js'
export const PAGE_MODULE = 'virtual:swetch/page'

/** An import or an export, at the start of a line or of a minified statement. */
const MODULE_SYNTAX =
  /(^|[;}])[ \t]*(import(\s+[\w$]+\s*(,|from\b)|\s*[{*"'])|export(\s*[{*]|\s+(default|const|let|var|function|class|async)\b))/m

/** `swetch/browser` as a script that defines `swetchPage`. It lies beside this bundle, in dist/. */
const bundle = lazy(() => readFileSync(new URL('page-script.js', import.meta.url), 'utf8'))

/**
 * The code that installs swetch in a page or a worker, once. Its server is the dev server that it came from, which
 * need not be the page's origin.
 */
export function pageScript(kind: 'classic' | 'module', base: string, { bypass }: Backend): string {
  const ownUrl = kind === 'module' ? 'import.meta.url' : 'globalThis.document?.currentScript?.src ?? location.href'
  const patterns = bypass.map((pattern) => (typeof pattern === 'string' ? JSON.stringify(pattern) : String(pattern)))

  return `(() => {
if (!globalThis.location || globalThis[Symbol.for('swetch.vite')]) return
globalThis[Symbol.for('swetch.vite')] = true
${bundle()}
const ownUrl = ${ownUrl}
swetchPage.install({ server: new URL(ownUrl).origin + ${JSON.stringify(base)}, bypass: [${patterns.join(', ')}] })
})()
`
}

/**
 * Has a module load the script before anything else. That covers workers, and the pages whose HTML does not pass
 * through Vite, such as SvelteKit's. Undefined where the code is no module, and so could not take an import.
 */
export function withPageScript(code: string, id: string, base: string): string | undefined {
  // With no line break, so that the source map's lines stay true.
  if (/[?&]worker_file&type=classic/.test(id)) return `importScripts(${JSON.stringify(base + SCRIPT_PATH)});${code}`

  const isModule = /[?&]worker_file&type=module/.test(id) || MODULE_SYNTAX.test(code)
  const isStyleSheet = /[?&]direct\b/.test(id)
  if (!isModule || isStyleSheet || id.endsWith(PAGE_MODULE) || code.startsWith('#!')) return undefined
  return `import "${PAGE_MODULE}";${code}`
}
