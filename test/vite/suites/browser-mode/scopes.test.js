import { api } from 'swetch/vitest'
import { describe, expect, test } from 'vitest'

const API = import.meta.env.VITE_API
const keptFetch = fetch
const textOf = async (url) => (await keptFetch(url)).text()

describe('counts', () => {
  test('from its own start', async () => {
    expect([await textOf(`${API}/count`), await textOf(`${API}/count`)]).toEqual(['1', '2'])
    expect(api).toHaveFetchedTimes(2, 'GET /count')
  })

  test('from its own start', async () => {
    expect(await textOf(`${API}/count`)).toBe('3')
    expect(api.calls()).toHaveLength(1)
  })
})

test.runIf(globalThis.location)('goes through the proxy', async () => {
  expect(await textOf('/proxied/count')).toBe('4')
  expect(api.calls().map(({ url }) => url)).toEqual([`${API}/proxied/count`])
})
