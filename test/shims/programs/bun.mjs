import assert from 'node:assert/strict'
import { ApolloClient, gql, InMemoryCache } from '@apollo/client'
import axios from 'axios'
import swetch from 'swetch'
import { swetchLink } from 'swetch/apollo'
import axiosInterceptor from 'swetch/axios'

const origin = process.env.API
assert.ok(process.versions.bun)
globalThis.fetch = swetch({ origin })

const followed = await fetch('/redirect?code=307&to=/echo', { method: 'POST', body: new Blob(['blob']) })
assert.deepEqual(
  [followed.url, followed.redirected, (await followed.clone().json()).body],
  [`${origin}/echo`, true, 'blob'],
)
assert.equal((await fetch('/redirect?to=/echo', { redirect: 'manual' })).status, 302)
assert.equal((await fetch('/other', { headers: { 'x-swetch-mode': 'replay' } })).headers.get('x-swetch'), 'miss')
await assert.rejects(fetch('/echo', { signal: AbortSignal.abort() }), { name: 'AbortError' })

const form = new FormData()
form.append('file', new File(['content'], 'a.txt'))
const echo = await (await fetch(new Request(`${origin}/echo`, { method: 'POST', body: form }))).json()
assert.match(echo.type, /^multipart\/form-data; boundary=/)
assert.match(echo.body, /filename="a.txt"/)

axios.interceptors.request.use(axiosInterceptor({ origin }))
for (const adapter of ['http', 'fetch'])
  assert.equal((await axios.get('/redirect?to=/echo', { adapter })).data.url, '/echo')

const client = new ApolloClient({ link: swetchLink({ origin }), cache: new InMemoryCache() })
assert.equal((await client.query({ query: gql('{ greet(name: "Ada") }') })).data.greet, 'Hello, Ada')
