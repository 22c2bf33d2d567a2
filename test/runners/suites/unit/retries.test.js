import { api } from 'swetch/jest'

const get = async (path) => (await fetch(process.env.API_URL + path)).json()
const isReplay = !process.env.SWETCH_RECORD
const options = globalThis.vi ? [{ retry: 1 }] : []
if (!globalThis.vi) jest.retryTimes(1)

let tries = 0
let seenAfterwards
afterEach(() => {
  seenAfterwards = api.calls().length
})

test('a retry starts its scope over', ...options, async () => {
  expect(api.stubs()).toEqual([])
  api.stub('/left-behind', 200)
  expect([await get('/count/retry'), await get('/count/retry')]).toEqual([1, 2])
  if (isReplay && ++tries === 1) await get('/count/missed-once')
})

test("the user's afterEach still sees the calls, and a module that is loaded anew has the same api", async () => {
  expect([tries, seenAfterwards]).toEqual([isReplay ? 2 : 0, 2])
  ;(globalThis.vi ?? jest).resetModules()
  const again = globalThis.vi ? await import('swetch/jest') : require('swetch/jest')
  again.api.stub('/again', { json: 'again' })
  expect(await get('/again')).toBe('again')
  expect(api).toHaveFetched('/again')
})
