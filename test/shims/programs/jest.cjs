const { ApolloClient, gql, InMemoryCache } = require('@apollo/client')
const axios = require('axios')
const { swetch } = require('swetch')
const { swetchLink } = require('swetch/apollo')
const { axiosInterceptor } = require('swetch/axios')

const origin = process.env.API
globalThis.fetch = swetch()
globalThis.fetch = swetch({ origin })

const echo = async (body) => (await fetch('/echo', { method: 'POST', body })).json()
afterEach(() => jest.useRealTimers())

test.each([
  ['é', 'text/plain;charset=UTF-8', '\xc3\xa9'],
  [new URLSearchParams({ a: 'b c' }), 'application/x-www-form-urlencoded;charset=UTF-8', 'a=b+c'],
  [new Blob(['blob'], { type: 'text/x' }), 'text/x', 'blob'],
  [new Uint8Array([1, 200, 3]).subarray(1), undefined, '\xc8\x03'],
  [new Uint8Array([4, 255]).buffer, undefined, '\x04\xff'],
])('sends body %#', async (sent, type, body) => {
  expect(await echo(sent)).toEqual({ method: 'POST', url: '/echo', type, body })
})

test('sends a form, under fake timers', async () => {
  jest.useFakeTimers()
  const form = new FormData()
  form.append('say "hi"', 'a\nb')
  form.append('file', new File([new Uint8Array([0, 255])], 'a.bin'))

  const { type, body } = await echo(form)
  expect(body.trimEnd().split(`--${type.split('boundary=')[1]}`)).toEqual([
    '',
    '\r\nContent-Disposition: form-data; name="say %22hi%22"\r\n\r\na\r\nb\r\n',
    '\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\nContent-Type: application/octet-stream\r\n\r\n\x00\xff\r\n',
    '--',
  ])
})

test('follows a redirect, or shows it', async () => {
  const followed = await fetch('/redirect?to=/echo')
  expect([followed.url, followed.redirected, (await followed.json()).url]).toEqual([`${origin}/echo`, true, '/echo'])

  const shown = await fetch('/redirect?to=/echo', { redirect: 'manual' })
  expect([shown.status, shown.headers.get('location')]).toEqual([302, '/echo'])
})

test('aborts', async () => {
  const controller = new AbortController()
  const pending = fetch('/hang', { signal: controller.signal })
  controller.abort()
  await expect(pending).rejects.toMatchObject({ name: 'AbortError' })
})

test('serves axios', async () => {
  axios.interceptors.request.use(axiosInterceptor({ origin }))
  expect((await axios.post('/redirect?code=307&to=/echo', { a: 1 })).data.body).toBe('{"a":1}')
})

test('serves Apollo Client', async () => {
  const client = new ApolloClient({ link: swetchLink({ origin }), cache: new InMemoryCache() })
  expect((await client.query({ query: gql('{ greet(name: "Ada") }') })).data.greet).toBe('Hello, Ada')
})
