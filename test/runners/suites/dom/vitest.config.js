export default {
  server: { fs: { strict: false } },
  test: { environment: process.env.DOM, pool: process.env.POOL, setupFiles: ['swetch/vitest'] },
}
