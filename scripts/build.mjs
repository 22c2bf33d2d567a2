// Bundles the workspace's packages into dist/. `--no-types` skips the declarations, which take most of the time.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'tsup'
import { buildInspector } from '../packages/inspector/build.mjs'
import { exportedFiles, packagesIn } from './workspace.mjs'

const browserEntries = {
  index: 'packages/client/src/index.ts',
  apollo: 'packages/client/src/apollo.ts',
  websocket: 'packages/client/src/websocket-shim.ts',
  axios: 'packages/axios/src/index.ts',
}
const pageEntries = { browser: 'packages/page/src/index.ts' }
const nodeEntries = {
  server: 'packages/entry/src/server.ts',
  register: 'packages/intercept/src/register.ts',
  vite: 'packages/vite/src/index.ts',
  vitest: 'packages/testing/src/vitest.ts',
  jest: 'packages/testing/src/jest.ts',
  playwright: 'packages/testing/src/playwright.ts',
  puppeteer: 'packages/testing/src/puppeteer.ts',
}

// npm installs from git without linking the workspace, so the bundler is told where each package's exports lie.
const tsconfig = 'node_modules/.cache/swetch/tsconfig.json'
const files = exportedFiles(packagesIn(resolve()))
const paths = Object.fromEntries([...files].map(([name, file]) => [name, [file]]))
mkdirSync('node_modules/.cache/swetch', { recursive: true })
writeFileSync(tsconfig, JSON.stringify({ extends: resolve('tsconfig.json'), compilerOptions: { paths } }))

const common = {
  format: ['esm', 'cjs'],
  splitting: true,
  tsconfig,
  config: false,
  silent: true,
  removeNodeProtocol: false,
}

// Apollo Client 3 has no export map, so each module format must name its own file.
const apolloForCommonJs = {
  name: 'apollo-for-commonjs',
  renderChunk(code) {
    if (this.format === 'cjs')
      return { code: code.replace('@apollo/client/link/http/index.js', '@apollo/client/link/http/http.cjs') }
  },
}

// A file with one character outside ASCII takes Node several times as long to read. esbuild leaves those in patterns.
const onlyAscii = {
  name: 'only-ascii',
  renderChunk: (code) => ({
    code: code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  }),
}

rmSync('dist', { recursive: true, force: true })

// Built apart, so that no chunk that a browser loads can hold a Node import.
const forBrowsers = { ...common, platform: 'neutral', target: 'es2020' }
await build({ ...forBrowsers, entry: browserEntries, plugins: [apolloForCommonJs] })
// Chunks shared with the shims would add to the size of those.
const forPages = {
  ...forBrowsers,
  splitting: false,
  noExternal: ['cross-fetch'],
  esbuildOptions: (options) =>
    Object.assign(options, { alias: { 'cross-fetch': './packages/page/src/native-fetch.ts' } }),
}
await build({ ...forPages, entry: pageEntries })
// The Vite plugin serves this one as it is.
await build({
  ...forPages,
  entry: { 'page-script': pageEntries.browser },
  format: 'iife',
  globalName: 'swetchPage',
  outExtension: () => ({ js: '.js' }),
})
// And this one, in Vitest's browser mode. It uses nothing of the files that import from Node, so those drop out.
await build({
  ...forPages,
  entry: {
    'vitest-in-page': 'packages/testing/src/browser-mode/vitest-in-page.ts',
    'needs-plugin': 'packages/testing/src/browser-mode/needs-plugin.ts',
  },
  format: 'esm',
  external: [/^node:/],
})
// Every process needs these, and they load much sooner from the bundle, which holds only the parts in use.
const licensesOfBundled = { commander: 'LICENSE', 'lru-cache': 'LICENSE.md', valibot: 'LICENSE.md' }
const forNode = {
  ...common,
  target: 'node20',
  esbuildOptions(options, { format }) {
    if (format !== 'cjs') return
    options.define = { ...options.define, 'import.meta.url': 'moduleUrl' }
    options.inject = ['scripts/module-url.mjs']
  },
  noExternal: Object.keys(licensesOfBundled),
  plugins: [onlyAscii],
}
const { register, jest, vitest, ...withEngine } = nodeEntries
const sharingChunks = { ...withEngine, 'register-alone': 'packages/intercept/src/register-alone.ts' }
await build({ ...forNode, entry: sharingChunks, format: 'esm' })
// tsup splits CommonJS with a converter that breaks minified code, such as lru-cache's, so these bundle no dependency.
await build({ ...forNode, entry: sharingChunks, format: 'cjs', noExternal: [] })
// These must not load the engine, which a chunk shared with the others would bring along.
await build({ ...forNode, entry: { register, jest, vitest }, splitting: false })
// Before the imports of Node's modules, which fail in a page with no word of what to do.
writeFileSync('dist/vitest.js', `import './needs-plugin.js';\n${readFileSync('dist/vitest.js', 'utf8')}`)

// One CommonJS file starts much sooner than a graph of modules. What it imports on demand still runs on demand.
await build({
  ...forNode,
  entry: {
    commands: 'packages/cli/src/main.ts',
    'test-file': 'packages/testing/src/test-file.ts',
    'load-bundle': 'packages/core/src/base/load-bundle.ts',
  },
  format: 'cjs',
  splitting: false,
})
const loading = (name) => `require('./load-bundle.cjs').loadBundle(require.resolve('./${name}.cjs'))\n`
// With --preserve-symlinks-main, the command's own path is that of its link in node_modules/.bin.
const fromRealPath = `require = require('node:module').createRequire(require('node:fs').realpathSync(__filename))\n`
writeFileSync('dist/cli.cjs', `#!/usr/bin/env node\n${fromRealPath}${loading('commands')}`, { mode: 0o755 })
// Deno obeys NODE_OPTIONS, and would run the preload with the app's permissions, which may not even let it read its
// dependencies. Deno's traffic reaches swetch by the proxy variables.
writeFileSync('dist/preload.cjs', `if (!process.versions.deno) ${loading('register')}`)
for (const name of ['commands', 'test-file', 'register']) {
  if (/(?<![\w.])import\(/.test(readFileSync(`dist/${name}.cjs`, 'utf8')))
    throw new Error(`dist/${name}.cjs has an import(), which fails in cached code. Use lazyRequire.`)
}
const licenses = Object.entries(licensesOfBundled).map(
  ([name, file]) => `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`,
)
writeFileSync('dist/LICENSES.txt', licenses.join('\n\n'))

await buildInspector(Object.fromEntries(files))

if (!process.argv.includes('--no-types')) {
  await build({ ...common, entry: { ...browserEntries, ...pageEntries, ...nodeEntries }, dts: { only: true } })
  // The matchers' types merge only if Vitest's own are loaded first, and the bundler drops an import of no names.
  for (const path of ['dist/vitest.d.ts', 'dist/vitest.d.cts']) {
    const types = path.endsWith('.cts')
      ? "import type {} from 'vitest' with { 'resolution-mode': 'import' };"
      : "import 'vitest';"
    writeFileSync(path, `${types}\n${readFileSync(path, 'utf8')}`)
  }

  // A CommonJS project must get the same copy of Apollo's types here as from its own imports.
  const apolloTypes = readFileSync('dist/apollo.d.cts', 'utf8')
  writeFileSync(
    'dist/apollo.d.cts',
    apolloTypes.replace('@apollo/client/link/http/index.js', '@apollo/client/link/http'),
  )
}
