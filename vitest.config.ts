import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/**/*.test.ts', 'test/**/*.test.ts'],
    // Tests under test/ import the built package, which Node must load as it does for users.
    server: { deps: { external: [/\/dist\//] } },
    // Set in a developer's shell, these would change what the tests mean.
    env: { SWETCH_RECORD: '', SWETCH_MODE: '', SWETCH_SERVER: '', SWETCH_SCOPE: '', SWETCH_TOKEN: '' },
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
