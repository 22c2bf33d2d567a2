// Bundles the workspace's packages into dist/. `--no-types` skips the declarations, which take most of the time.
import { rmSync } from 'node:fs'
import { build } from 'tsup'

const browserEntries = {
  index: 'packages/client/src/index.ts',
  apollo: 'packages/client/src/apollo.ts',
  axios: 'packages/axios/src/index.ts',
}
const nodeEntries = {
  server: 'packages/server/src/index.ts',
  register: 'packages/server/src/intercept/register.ts',
}
const common = { format: ['esm', 'cjs'], splitting: true, config: false, silent: true, removeNodeProtocol: false }

rmSync('dist', { recursive: true, force: true })

// Built apart, so that no chunk that a browser loads can hold a Node import.
await build({ ...common, entry: browserEntries, platform: 'neutral', target: 'es2020' })
await build({
  ...common,
  entry: {
    ...nodeEntries,
    cli: 'packages/server/src/cli/main.ts',
    'register-alone': 'packages/server/src/intercept/register-alone.ts',
  },
  target: 'node20',
  shims: true,
})

if (!process.argv.includes('--no-types')) {
  await build({ ...common, entry: { ...browserEntries, ...nodeEntries }, dts: { only: true } })
}
