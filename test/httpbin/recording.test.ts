import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, startCli, startProcess, startSwetch, temporaryFolder } from '../support/world'

async function serve(args, cwd = temporaryFolder()) {
  const cli = startCli(['--port', '0', ...args], { cwd })
  const [, url] = await cli.printed(/listening on (\S+)\n/)
  const stop = () => {
    cli.child.kill('SIGTERM')
    return cli.exited
  }
  return { url, stop }
}

const PATHS = `
  /get?a=1 /status/418 /status/204 /redirect/2 /absolute-redirect/2 /cookies/set?a=1 /response-headers?x-a=1 /etag/a
  /delay/0.01 /drip?duration=0.05 /stream/3 /bytes/999 /stream-bytes/20000 /range/30 /gzip /deflate /brotli
  /json /xml /encoding/utf8 /uuid /image/png /image/webp /image/svg /bytes/x`
  .trim()
  .split(/\s+/)

test('a second swetch records the routes, and replays them once the first has gone', async () => {
  const cwd = temporaryFolder()
  const [httpbin, recorder] = await Promise.all([serve(['--httpbin']), serve(['--record'], cwd)])

  async function visitAll(proxy) {
    const visit = async (path, init = {}) => {
      const response = await fetch(`${proxy.url}/${httpbin.url}${path}`, init)
      const body = Buffer.from(await response.arrayBuffer()).toString('latin1')
      const { status, headers } = response
      return { path, status, type: headers.get('content-type'), body, outcome: headers.get('x-swetch') }
    }
    const answers = [await visit('/post', { method: 'POST', body: 'hi' })]
    for (const path of PATHS) answers.push(await visit(path))

    const digestUrl = `${proxy.url}/${httpbin.url}/digest-auth/auth/ada/pass`
    const curl = startProcess('curl', ['-sS', '--noproxy', '*', '--digest', '-u', 'ada:pass', digestUrl])
    expect(JSON.parse((await curl.exited).stdout)).toEqual({ authenticated: true, user: 'ada' })
    return answers
  }

  const recorded = await visitAll(recorder)
  expect(recorded.filter(({ outcome }) => outcome !== 'recorded')).toEqual([])
  expect(recorded.map(({ status }) => status).filter((status) => status !== 200)).toEqual([418, 204, 400])
  await Promise.all([httpbin.stop(), recorder.stop()])

  expect(await visitAll(await serve([], cwd))).toEqual(recorded.map((answer) => ({ ...answer, outcome: 'hit' })))
})

test("the routes are on its own address alone, yield to the user's stubs, and are never recorded", async () => {
  const cwd = temporaryFolder()
  writeFileSync(join(cwd, 'mine.json'), JSON.stringify({ match: '/uuid', reply: { body: 'mine' } }))
  const [httpbin, plain] = await Promise.all([
    serve(['--httpbin', '--record', '--stubs', 'mine.json'], cwd),
    startSwetch({ dataDirectory: temporaryFolder() }),
  ])
  const { url } = httpbin

  expect(await (await fetch(`${url}/uuid`)).text()).toBe('mine')
  expect((await fetch(`${url}/get`)).headers.get('x-swetch')).toBe('stub')
  expect((await fetch(`${url}/`, { method: 'HEAD' })).status).toBe(204)
  expect((await fetch(`${url}/${plain.url}/get`, { headers: { 'x-swetch-mode': 'live' } })).status).toBe(404)

  const own = await fetch(`${url}/${url}/get`)
  expect(own.status).toBe(508)
  expect((await own.json()).errors).toMatchObject([
    { code: 'SWETCH_LOOP', message: expect.stringContaining("swetch's own address") },
  ])

  await httpbin.stop()
  expect(Object.keys(filesIn(cwd))).toEqual(['mine.json'])
})
