import { execFile } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { embed, server } from 'swetch/server'
import { expect, test } from 'vitest'
import { post } from '../support/ways'
import {
  filesIn,
  ROOT,
  runCli,
  sendJson,
  startCli,
  startSwetch,
  startUpstream,
  temporaryFolder,
} from '../support/world'

const curl = async (...args) => (await promisify(execFile)('curl', ['-sS', '--noproxy', '*', ...args])).stdout

async function serve(args, options) {
  const cli = startCli(['--port', '0', ...args], options)
  const [, url] = await cli.printed(/listening on (\S+)[\s\S]*folder/)
  return { ...cli, url }
}

test('it says where it is, logs each call without its secrets, and serves curl', async () => {
  const cwd = temporaryFolder()
  const upstream = await startUpstream((response) => sendJson(response, ['Ada'], 200, { 'x-drop': '1' }))
  const recorder = await serve(['-d', 'tapes', '-i', 'x-drop,date'], { cwd, env: { SWETCH_RECORD: '1' } })

  expect(await curl(`${recorder.url}/${upstream.url}/users?api_key=hunter2`)).toBe('["Ada"]')
  await recorder.printed(/recorded 200/)
  expect(recorder.output.stdout).toMatch(
    /^swetch is listening on http:\/\/127\.0\.0\.1:\d+\n {2}mode: +record\n {2}folder: +tapes\n/,
  )
  expect(recorder.output.stdout).toContain(`recorded 200 GET ${upstream.url}/users?api_key=REDACTED\n`)
  expect(JSON.stringify(filesIn(cwd))).not.toContain('x-drop')

  await curl(`${recorder.url}/${upstream.url}/graphql`, '-d', '{"query":"query Teas { teas }"}')
  await recorder.printed(/POST \S+\/graphql \(Teas\)\n/)

  await upstream.close()
  const player = await serve(['-d', 'tapes', '--mode', 'replay'], { cwd, env: { SWETCH_RECORD: '1' } })
  expect(await curl(`${player.url}/${upstream.url}/users?api_key=dummy`)).toBe('["Ada"]')
})

test('no Location leads curl past swetch, or takes its credentials to another origin', async () => {
  const other = await startUpstream((response, { headers }) => response.end(`signed in: ${!!headers.authorization}`))
  const upstream = await startUpstream((response, { url }) =>
    response.writeHead(302, { location: url === '/a' ? '/b' : `${other.url}/c` }).end(),
  )
  const { url } = await startSwetch({ dataDirectory: temporaryFolder(), mode: 'auto' })
  const follow = () => curl('-L', `${url}/${upstream.url.replace('//', '//ada:hunter2@')}/a`, '-u', 'ada:hunter2')

  expect(await follow()).toBe('signed in: false')
  await Promise.all([upstream.close(), other.close()])
  expect(await follow()).toBe('signed in: false')
})

test('on a signal it finishes the recording that is under way, and stops', async () => {
  const cwd = temporaryFolder()
  let finish
  const upstream = await startUpstream((response) => {
    response.write('first ')
    finish = () => response.end('last')
  })
  const cli = await serve(['--record'], { cwd })
  const response = await fetch(`${cli.url}/${upstream.url}`)

  cli.child.kill('SIGTERM')
  await expect
    .poll(
      () =>
        fetch(cli.url, { method: 'HEAD' }).then(
          () => 'up',
          () => 'down',
        ),
      { timeout: 4000 },
    )
    .toBe('down')
  finish()
  expect(await response.text()).toBe('first last')
  expect((await cli.exited).code).toBe(0)
  expect(Object.values(filesIn(cwd))).toEqual([expect.stringContaining('first last')])
})

test('swetch.config.ts can wrap the default hash, so that a timestamp makes no difference', async () => {
  const cwd = temporaryFolder()
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(ROOT, join(cwd, 'node_modules/swetch'))
  writeFileSync(
    join(cwd, 'swetch.config.ts'),
    `import { defineConfig, getRequestHash } from 'swetch/server'
    export default defineConfig({
      mode: 'auto',
      getRequestHash: async (resource: string, init) => getRequestHash(resource, { ...init, body: String(init.body).replace(/\\d+/, '0') }),
    })`,
  )
  const upstream = await startUpstream((response, { count }) => response.end(String(count)))
  const { url } = await serve([], { cwd })

  for (const at of [1, 2]) expect(await (await fetch(`${url}/${upstream.url}`, post({ at }))).text()).toBe('1')
})

test.each([
  ['an unknown flag', ['--recrod'], {}, /unknown option '--recrod'[\s\S]*--record/],
  ['a port that is no number', ['-p', 'x'], {}, /must be a number/],
  ['a port out of range', ['-p', '70000'], {}, /"port" must be a whole number from 0 to 65535/],
  ['a file for a folder', ['-d', 'file/tapes'], { file: '' }, /file is not a folder. Choose a writable folder/],
  ['a missing config', ['-c', 'nope.ts'], {}, /nope.ts does not exist/],
  [
    'an unknown option',
    [],
    { 'swetch.config.json': '{ "match": { "ignoreQeury": [] } }' },
    /Unknown option "match.ignoreQeury" in swetch.config.json.*ignoreQuery/,
  ],
  [
    'an ill-typed option',
    [],
    { 'swetch.config.mjs': 'export default { ignoreHeaders: "date" }' },
    /"ignoreHeaders" in swetch.config.mjs must be a list of strings/,
  ],
  ['broken JSON', [], { 'swetch.config.json': '{\n"port" 1 }' }, /swetch.config.json: line 2/],
  ['a config that throws', [], { 'swetch.config.js': 'throw new Error("no luck")' }, /swetch.config.js: no luck/],
])('%s is named, with no stack trace', async (_, args, files, message) => {
  const cwd = temporaryFolder()
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)

  const { code, stderr } = await runCli(args, { cwd })
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(code).toBe(1)
})

test('a port in use is named, on the command line and in code', async () => {
  const { port } = await startSwetch()
  expect(await runCli(['-p', String(port)])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(new RegExp(`^swetch: Port ${port} is in use.*\n$`)),
  })
  await expect(server({ port })).rejects.toMatchObject({ code: 'SWETCH_PORT_IN_USE' })
})

test('bad options are refused in code too', async () => {
  await expect(server({ mode: 'recrod' })).rejects.toThrow('must be one of replay, record, auto, live, not "recrod"')
  expect(() => embed({ dataDir: 'x' })).toThrow('Unknown option "dataDir"')
  expect(() => embed({ respond() {} })).toThrow('embed() has no Koa context')
})
