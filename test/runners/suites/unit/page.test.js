/**
 * @jest-environment jsdom
 * @vitest-environment jsdom
 */
import axios from 'axios'
import { axiosInterceptor } from 'swetch/axios'
import { api } from 'swetch/jest'

const { API_URL } = process.env

test('fetch and XMLHttpRequest are recorded, and preflights are no calls', async () => {
  const client = axios.create({ adapter: 'xhr', headers: { 'x-needs-preflight': 'yes' } })
  expect(await (await fetch(`${API_URL}/count/page`)).json()).toBe(1)
  expect((await client.get(`${API_URL}/count/page`)).data).toBe(2)

  client.interceptors.request.use(axiosInterceptor())
  expect((await client.get(`${API_URL}/count/page`)).data).toBe(3)
  expect(api).toHaveFetchedTimes(3)
})

test('relative URLs resolve against the page', async () => {
  api.stub('/me', { json: { roles: ['admin'] } })
  expect(await (await fetch('/me')).json()).toStrictEqual({ roles: ['admin'] })
  expect((await axios.get('me', { adapter: 'xhr' })).data).toStrictEqual({ roles: ['admin'] })
  expect(api).toHaveFetchedTimes(2, `${location.origin}/me`)
})

test("jsdom's bodies, headers and signals work", async () => {
  api.stub('/sign-in', { headers: { 'set-cookie': 'theme=dark; Path=/' }, body: 'welcome' })
  const me = api.stub('/me', 204)
  const welcome = await (await fetch('/sign-in')).blob()
  await fetch('/me')
  await fetch('/me', { credentials: 'omit' })
  expect(me.calls.map(({ headers }) => headers.cookie)).toEqual(['theme=dark', undefined])
  expect(welcome).toBeInstanceOf(Blob)
  expect(await welcome.text()).toBe('welcome')

  const stub = api.stub('POST /upload', new Response('ok'))
  const form = new FormData()
  form.append('note', 'hello')
  form.append('file', new File([new Uint8Array([255, 0])], 'a.bin'))

  const headers = new Headers({ 'x-kind': 'test' })
  for (const body of [form, new URLSearchParams({ a: '1' }), new Blob(['text'])])
    await fetch('/upload', { method: 'POST', body, headers })
  expect(stub.calls.map(({ body }) => body)).toStrictEqual([
    { note: 'hello', file: { filename: 'a.bin', type: 'application/octet-stream', content: new Uint8Array([255, 0]) } },
    { a: '1' },
    'text',
  ])
  expect(stub).toHaveFetchedTimes(3, { headers: { 'x-kind': 'test' } })

  const hanging = api.stub('/hang', { error: 'hang' })
  const controller = new AbortController()
  const pending = fetch(new Request(`${API_URL}/hang`, { signal: controller.signal }))
  await hanging.waitForCall()
  const listener = (globalThis.vi ?? jest).fn()
  document.addEventListener('ping', listener, { signal: controller.signal })
  controller.abort()
  document.dispatchEvent(new Event('ping'))
  expect(listener).not.toHaveBeenCalled()
  await expect(pending).rejects.toMatchObject({ name: 'AbortError' })
})

test("a network error is the page's TypeError", async () => {
  api.stub('/broken', { error: 'reset' })
  await expect(fetch('/broken')).rejects.toBeInstanceOf(TypeError)
})
