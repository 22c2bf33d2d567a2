export default { test: { globals: true, setupFiles: ['swetch/vitest'], alias: { 'swetch/jest': 'swetch/vitest' } } }
