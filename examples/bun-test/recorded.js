import { test } from 'bun:test'
import { embed } from 'swetch/server'

/** A test with a scope of its own, which fails on a miss. */
export function recordedTest(title, body) {
  test(title, async () => {
    const api = embed({ scope: title })
    api.install()
    try {
      await body(api)
    } finally {
      await api.close()
    }
    api.assertDone()
  })
}
