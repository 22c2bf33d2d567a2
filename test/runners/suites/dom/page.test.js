import { api } from 'swetch/vitest'
import { expect, test, vi } from 'vitest'

const { API_URL } = process.env

test('XMLHttpRequest is recorded', async () => {
  const request = new XMLHttpRequest()
  request.open('GET', `${API_URL}/xhr`)
  await new Promise((resolve) => {
    request.addEventListener('loadend', resolve)
    request.send()
  })
  expect(request.responseText).toBe('GET /xhr ')
  expect(api).toHaveFetchedTimes(1)
})

test('fetch takes the bodies of the page, and a Request', async () => {
  const sent = async (body) => (await fetch(`${API_URL}/echo`, { method: 'POST', body })).text()
  expect(await sent('text')).toBe('POST /echo text')
  expect(await sent(new URLSearchParams({ a: '1' }))).toBe('POST /echo a=1')
  expect(await sent(new Blob(['blob']))).toBe('POST /echo blob')
  expect(await (await fetch(new Request(`${API_URL}/put`, { method: 'PUT', body: 'x' }))).text()).toBe('PUT /put x')

  const stub = api.stub('POST /upload', 204)
  const form = new FormData()
  form.append('note', 'hello')
  await fetch('/upload', { method: 'POST', body: form })
  expect(stub.calls[0].body).toEqual({ note: 'hello' })
})

test("a response can be cloned, and gives the page's Blobs", async () => {
  const response = await fetch(`${API_URL}/blob`)
  const blob = await response.clone().blob()
  expect(blob).toBeInstanceOf(Blob)
  expect([await blob.text(), await response.text()]).toEqual(['GET /blob ', 'GET /blob '])
})

test('a request can be aborted', async () => {
  const hanging = api.stub('/hang', { error: 'hang' })
  const controller = new AbortController()
  const pending = fetch(`${API_URL}/hang`, { signal: controller.signal })
  await hanging.waitForCall()
  controller.abort()
  await expect(pending).rejects.toMatchObject({ name: 'AbortError' })
})

test('fake timers hold up no request', async ({ onTestFinished }) => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  for (const path of ['/1', '/2', '/3']) expect(await (await fetch(API_URL + path)).text()).toBe(`GET ${path} `)
})

test.skipIf(process.env.SWETCH_RECORD)('a synchronous XMLHttpRequest is refused in replay', () => {
  expect(() => new XMLHttpRequest().open('GET', `${API_URL}/sync`, false)).toThrow('swetch run')
})
