import { embed } from 'swetch/server'

/** Gives a test a scope of its own, and fails it on a miss. */
export function recorded(t) {
  const api = embed({ scope: t.fullName })
  api.install()
  t.after(async () => {
    await api.close()
    api.assertDone()
  })
  return api
}
