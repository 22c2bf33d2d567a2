export default {
  server: { fs: { strict: false } },
  test: { environment: process.env.DOM, setupFiles: ['swetch/vitest'] },
}
