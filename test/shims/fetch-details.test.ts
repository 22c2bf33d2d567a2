import axios from 'axios'
import { axiosInterceptor } from 'swetch/axios'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { cassette, outcomeOf, textAt, WAYS } from '../support/ways'
import { filesIn, startSwetch, startUpstream, temporaryFolder } from '../support/world'

const startEcho = () => startUpstream((response, { body }) => response.end(body))

describe.each(WAYS)('through $name', (way) => {
  test("a response's headers cannot be changed, nor those of its clone", async () => {
    const { url } = await startEcho()
    const response = await cassette(way).record((fetch) => fetch(url))
    for (const { headers } of [response, response.clone()]) expect(() => headers.set('a', '1')).toThrow(TypeError)
    expect(() => new Headers(response.headers).set('a', '1')).not.toThrow()
  })

  test('a stream of strings is a body', async () => {
    const init = { method: 'POST', body: ReadableStream.from(['é', 'b']), duplex: 'half' }
    expect(await cassette(way).record(textAt((await startEcho()).url, init))).toBe('éb')
  })

  test('a Content-Length that does not fit is refused', async () => {
    const upstream = await startEcho()
    const sending = (length) =>
      textAt(upstream.url, { method: 'POST', body: 'é', headers: { 'content-length': length } })
    const { record } = cassette(way)

    await expect(record(sending('1'))).rejects.toMatchObject({ cause: { code: 'UND_ERR_REQ_CONTENT_LENGTH_MISMATCH' } })
    expect(upstream.seen).toEqual([])
    expect(await record(sending('2'))).toBe('é')
  })

  test('a signal with no reason is rejected as fetch rejects it', async () => {
    let signal
    const { url } = await startUpstream(() =>
      Object.assign(signal, { aborted: true }).dispatchEvent(new Event('abort')),
    )
    // That is with an AbortError, or with a TypeError on a newer Node, which takes no polyfill.
    const app = (fetch) => {
      signal = Object.assign(new EventTarget(), { aborted: false })
      return fetch(url, { signal }).catch(({ name }) => name)
    }
    expect(await cassette(way).record(app)).toBe(await app(fetch))
  })

  test('FormData under a Content-Type of the app replays, and its secrets are masked', async () => {
    const { url } = await startUpstream((response) => response.end())
    const body = new FormData()
    body.set('password', 'made-up-password')
    const app = (fetch) =>
      outcomeOf(fetch(url, { method: 'POST', body, headers: { 'content-type': 'multipart/form-data' } }))
    const { record, replay, dataDirectory } = cassette(way)

    expect([await record(app), await replay(app)]).toEqual(['recorded', 'hit'])
    expect(Object.values(filesIn(dataDirectory)).join()).not.toContain('made-up-password')
  })
})

test('embed() records under fake timers, and sends header names as they were spelled', async () => {
  const { url } = await startUpstream((response) => response.end(response.req.rawHeaders.join(' ')))
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())

  await cassette().record(async (fetch) => {
    for (const path of ['/1', '/2', '/3'])
      expect(await textAt(url + path, { headers: { SOAPAction: 'List' } })(fetch)).toContain('SOAPAction List')
  })
})

test('axios sends no header that is null, and the others as they were spelled', async () => {
  const upstream = await startUpstream((response) => response.end(response.req.rawHeaders.join(' ')))
  const client = axios.create()
  const { url } = await startSwetch({ mode: 'record', dataDirectory: temporaryFolder() })
  client.interceptors.request.use(axiosInterceptor({ server: url }))

  const { data } = await client.get(upstream.url, { headers: { 'User-Agent': null, SOAPAction: 'List' } })
  expect(data).toContain('SOAPAction List')
  expect(data).not.toMatch(/user-agent/i)
})
