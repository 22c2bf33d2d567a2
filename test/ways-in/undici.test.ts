import { MockAgent } from 'undici'
import * as undici6 from 'undici-6'
import { expect, test } from 'vitest'
import { filesIn, startEmbedded, startUpstream, temporaryFolder } from '../support/world'

test("undici 6's redirects, throwOnError and FormData record and replay", async () => {
  const upstream = await startUpstream((response, { url, body }) => {
    if (url === '/old') response.writeHead(302, { location: '/new' }).end()
    else response.writeHead(url === '/gone' ? 410 : 200).end(`${url} ${body.includes('sencha')}`)
  })
  const dataDirectory = temporaryFolder()
  const textOf = (path, options) =>
    undici6.request(upstream.url + path, options).then(
      ({ body }) => body.text(),
      ({ code }) => code,
    )

  for (const mode of ['record', 'replay']) {
    const api = startEmbedded({ mode, dataDirectory })
    api.install()
    const body = new undici6.FormData()
    body.set('file', new Blob(['sencha']), 'tea.txt')

    expect(await textOf('/old', { maxRedirections: 2 })).toBe('/new false')
    expect(await textOf('/gone', { throwOnError: true })).toBe('UND_ERR_RESPONSE_STATUS_CODE')
    expect(await textOf('/form', { method: 'POST', body })).toBe('/form true')
    await Promise.all([api.close(), upstream.close()])
  }
})

test("a MockAgent's mocks come first, and do not reach the upstream", async () => {
  const upstream = await startUpstream((response) => response.end('real'))
  const dataDirectory = temporaryFolder()
  startEmbedded({ mode: 'record', dataDirectory }).install()
  const dispatcher = new MockAgent()
  dispatcher.get(upstream.url).intercept({ path: '/' }).reply(200, 'mocked')

  expect(await (await fetch(upstream.url, { dispatcher })).text()).toBe('mocked')
  expect([upstream.seen, filesIn(dataDirectory)]).toEqual([[], {}])
})
