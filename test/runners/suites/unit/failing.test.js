import { api } from 'swetch/jest'

const get = (path) => fetch(process.env.API_URL + path)
const isReplay = !process.env.SWETCH_RECORD

afterAll(() => isReplay && get('/count/after-all'))

test('swallows a miss', () => get(`/count/swallowed?page=${isReplay ? 2 : 1}`))

test('has a broken recording', () => get('/count/broken'))

test('expects a miss', async () => {
  if (!isReplay) return
  expect((await get('/count/expected')).status).toBe(404)
  expect(api.misses()).toHaveLength(1)
  api.resetCalls()
})

test.concurrent('misses beside another', () => (isReplay ? get('/count/concurrent') : Promise.resolve()))

test.concurrent('passes beside another', () => get('/count/beside'))
