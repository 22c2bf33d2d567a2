import { defineConfig } from 'swetch/server'

/** Where the API usually runs, and so the address that recordings know it by. */
export const USUAL_API = 'http://127.0.0.1:4001'

export default defineConfig({
  dataDirectory: '../../fixtures/app',
  match: {
    // Where that port is taken the API moves to another, and must still meet the same recordings.
    rewriteUrl: { from: /^http:\/\/127\.0\.0\.1:\d+/, to: USUAL_API },
    ignoreBody: ['orderedAt'],
  },
})
