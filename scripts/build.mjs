// Bundles the workspace's packages into dist/. `--no-types` skips the declarations, which take most of the time.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { build } from 'tsup'
import { buildInspector } from '../packages/inspector/build.mjs'

const browserEntries = {
  index: 'packages/client/src/index.ts',
  apollo: 'packages/client/src/apollo.ts',
  axios: 'packages/axios/src/index.ts',
}
const nodeEntries = {
  server: 'packages/server/src/index.ts',
  register: 'packages/server/src/intercept/register.ts',
  vitest: 'packages/testing/src/vitest.ts',
  jest: 'packages/testing/src/jest.ts',
  playwright: 'packages/testing/src/playwright.ts',
  puppeteer: 'packages/testing/src/puppeteer.ts',
}
const common = { format: ['esm', 'cjs'], splitting: true, config: false, silent: true, removeNodeProtocol: false }

// Apollo Client 3 has no export map, so each module format must name its own file.
const apolloForCommonJs = {
  name: 'apollo-for-commonjs',
  renderChunk(code) {
    if (this.format === 'cjs')
      return { code: code.replace('@apollo/client/link/http/index.js', '@apollo/client/link/http/http.cjs') }
  },
}

rmSync('dist', { recursive: true, force: true })

// Built apart, so that no chunk that a browser loads can hold a Node import.
await build({ ...common, entry: browserEntries, platform: 'neutral', target: 'es2020', plugins: [apolloForCommonJs] })
await build({
  ...common,
  entry: {
    ...nodeEntries,
    'register-alone': 'packages/server/src/intercept/register-alone.ts',
    // Jest loads this one outside its sandbox.
    'test-file': 'packages/testing/src/test-file.ts',
  },
  target: 'node20',
  shims: true,
})

// One CommonJS file starts much sooner than a graph of modules. What it imports on demand still runs on demand.
const licensesInCli = { commander: 'LICENSE', 'lru-cache': 'LICENSE.md', valibot: 'LICENSE.md' }
await build({
  ...common,
  entry: { cli: 'packages/server/src/cli/main.ts' },
  format: 'cjs',
  splitting: false,
  noExternal: Object.keys(licensesInCli),
  target: 'node20',
  shims: true,
})
const licenses = Object.entries(licensesInCli).map(
  ([name, file]) => `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`,
)
writeFileSync('dist/cli.LICENSES.txt', licenses.join('\n\n'))

await buildInspector()

if (!process.argv.includes('--no-types')) {
  await build({ ...common, entry: { ...browserEntries, ...nodeEntries }, dts: { only: true } })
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
