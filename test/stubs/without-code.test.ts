import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Validator } from '@seriousme/openapi-schema-validator'
import { describe, expect, test } from 'vitest'
import { post } from '../support/ways'
import {
  captureWarnings,
  filesIn,
  runCli,
  startCli,
  startSwetch,
  startUpstream,
  temporaryFolder,
} from '../support/world'

const textOf = async (pending) => (await pending).text()
const jsonOf = async (pending) => (await pending).json()
const USERS = `basePath: /api
headers:
  x-mock: yes
stubs:
  - match: GET /users/:id
    reply:
      file: user.json
`

async function serveFiles(files, args) {
  const cwd = temporaryFolder()
  mkdirSync(join(cwd, 'mocks'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  const cli = startCli(['-p', '0', ...args], { cwd })
  return { ...cli, cwd, url: (await cli.printed(/listening on (\S+)/))[1] }
}

describe('stub files', () => {
  test('in YAML and JSON make a mock server, whose unknown paths are explained and never recorded', async () => {
    const files = {
      'mocks/users.yaml': USERS,
      'mocks/user.json': '{"name":"Ada"}',
      'more.json': '[{ "match": "POST /", "reply": { "body": "root" } }, // last\n]',
    }
    const { url, cwd } = await serveFiles(files, ['--stubs', 'mocks/users.yaml', '--stubs', 'more.json', '--record'])

    const response = await fetch(`${url}/api/users/1`)
    expect([response.headers.get('x-mock'), await response.json()]).toEqual(['yes', { name: 'Ada' }])
    expect(await textOf(fetch(`${url}/https://api.example.com/api/users/1`))).toBe('{"name":"Ada"}')
    expect(await textOf(fetch(url, post({ resource: '/swetch-3', init: {} })))).toBe('root')
    expect(await textOf(fetch(`${url}/api/users/1`, { method: 'PUT' }))).toMatch(
      /No stub for PUT.*fits the URL, but not the method/,
    )
    expect(Object.keys(filesIn(cwd)).sort()).toEqual(Object.keys(files).sort())
  })

  test('are read again on each save, and a mistake keeps the earlier stubs', async () => {
    const stubs = (status) => `- match: /a\n  reply: ${status}\n`
    const { url, cwd, printed } = await serveFiles(
      { 'a.yml': stubs(201), 'swetch.config.json': '{ "stubs": "a.yml" }' },
      [],
    )
    const status = async () => (await fetch(`${url}/a`)).status
    const save = (text) => {
      writeFileSync(join(cwd, 'new'), text)
      renameSync(join(cwd, 'new'), join(cwd, 'a.yml'))
    }

    expect(await status()).toBe(201)
    save(stubs('oops'))
    await printed(/a\.yml:2: Bad stub/)
    expect(await status()).toBe(201)
    save(stubs(202))
    await expect.poll(status, { timeout: 20_000 }).toBe(202)
  })

  test.each([
    [
      'a.yaml',
      USERS.replace('file: user.json', 'stauts: 200'),
      'a.yaml:7: Bad stub: "stubs.0.reply.stauts" is unknown',
    ],
    ['a.yaml', '- match: /a\n  reply: 200\n- match: /b\n', 'a.yaml:3: Bad stub: "1.reply" is missing'],
    ['a.yaml', '- match: /a\n reply: 200\n', 'a.yaml:2: it is not valid YAML'],
    ['a.json', '[\n{ "match": "/a",\n"reply": 1 }]', 'a.json:3: Bad stub: "0.reply" must be a whole number'],
    ['b.json', '', 'Cannot read the stubs in a.json'],
  ])('with a mistake in %s stop the start, naming file and line', async (name, text, message) => {
    const cwd = temporaryFolder()
    writeFileSync(join(cwd, name), text)
    expect(await runCli(['-p', '0', '--stubs', name.replace('b', 'a')], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    })
  })

  test.each(['a.json', 'a.yaml'])('keep every digit of a long number, in %s', async (name) => {
    const stubs = join(temporaryFolder(), name)
    writeFileSync(stubs, '{ "match": "/a", "reply": { "json": { "id": 12345678901234567890, "n": 1 } } }')
    expect(await textOf(fetch(`${(await startSwetch({ stubs })).url}/a`))).toBe('{"id":12345678901234567890,"n":1}')
  })

  test('leave POST / to swetch 3 clients unless they claim it, and break a plain client for real', async () => {
    const { url } = await startSwetch({
      stubs: [
        { match: '/a', reply: { body: 'stubbed' } },
        { match: '/reset', reply: { error: 'reset' } },
      ],
    })
    expect(await textOf(fetch(url, post({ resource: 'https://api.example.com/a', init: {} })))).toBe('stubbed')
    await expect(fetch(`${url}/reset`)).rejects.toMatchObject({ cause: { code: 'ECONNRESET' } })
  })
})

describe('the control routes', () => {
  async function start(options = {}) {
    captureWarnings()
    const { url } = await startSwetch({ dataDirectory: temporaryFolder(), ...options })
    const control = (method, path, value?) => fetch(`${url}/__swetch/${path}`, { method, body: JSON.stringify(value) })
    const ask = (target, scope, init = {}) =>
      fetch(`${url}/${target}`, { ...init, headers: { ...init.headers, 'x-swetch-scope': scope } })
    return { control, ask }
  }

  test('add stubs, list calls and reset, each for one scope', async () => {
    const { control, ask } = await start()
    await control('POST', 'stubs?scope=one', { match: '/users/:id', reply: 201, name: 'user' })
    const { stubs } = await jsonOf(control('POST', 'stubs?scope=two', [{ match: '/users/:id', reply: 202 }]))
    const statuses = () =>
      Promise.all(
        ['one', 'two', 'three'].map(
          async (scope) => (await ask('users/7', scope, post({ password: 'hunter2' }))).status,
        ),
      )

    expect(await statuses()).toEqual([201, 202, 404])
    expect(await jsonOf(control('GET', 'calls?scope=one&match=POST /users/7'))).toMatchObject({
      calls: [{ method: 'POST', params: { id: '7' }, body: { password: 'REDACTED' }, stub: 'user', status: 201 }],
      dropped: 0,
    })
    expect((await jsonOf(control('GET', 'calls?outcome=miss'))).calls).toMatchObject([{ scope: 'three' }])
    expect((await jsonOf(control('GET', 'stubs?scope=one'))).stubs).toMatchObject([{ name: 'user', calls: 1 }])

    expect((await control('POST', 'reset?scope=one')).status).toBe(204)
    expect((await jsonOf(control('GET', 'calls'))).calls).toHaveLength(2)
    expect(await statuses()).toEqual([404, 202, 404])
    await control('DELETE', `stubs/${stubs[0].id}`)
    expect(await statuses()).toEqual([404, 404, 404])
  })

  test('set the mode for one scope or for all, unless the server is frozen', async () => {
    const upstream = await startUpstream((response) => response.end())
    const { control, ask } = await start()
    const outcomes = () =>
      Promise.all(['one', 'two'].map(async (scope) => (await ask(upstream.url, scope)).headers.get('x-swetch')))

    await control('PUT', 'mode?scope=one', { mode: 'record' })
    expect(await outcomes()).toEqual(['recorded', 'miss'])
    await control('PUT', 'mode', { mode: 'live' })
    expect(await outcomes()).toEqual(['recorded', 'live'])
    expect(await jsonOf(control('GET', 'health'))).toMatchObject({ status: 'ok', mode: 'live', frozen: false })

    const frozen = await start({ frozen: true })
    expect((await frozen.control('PUT', 'mode', { mode: 'record' })).status).toBe(403)
  })

  test.each([
    ['PUT', 'mode', { mode: 'fast' }, 'one of replay'],
    ['POST', 'stubs', 'text', 'must be a JSON object or list'],
    ['POST', 'stubs', [{ match: '/a', reply: 200 }, { match: '/b' }], 'is missing'],
    ['POST', 'stubs', { match: '/a', reply: { file: 'package.json' } }, 'not allowed over HTTP'],
    ['GET', 'calls?match={', undefined, 'not valid JSON'],
  ])('refuse a bad %s to %s, and change nothing', async (method, path, value, message) => {
    const { control } = await start()
    const response = await control(method, path, value)
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(message)])
    expect(await jsonOf(control('GET', 'stubs'))).toEqual({ stubs: [] })
  })

  test('have a valid OpenAPI document, and answer each of its operations as it says', async () => {
    const { control } = await start()
    const document = await jsonOf(control('GET', 'openapi.json'))
    expect(await new Validator().validate(document)).toEqual({ valid: true })

    const bodies = { setMode: { mode: 'auto' }, addStubs: { match: '/a', reply: 200 } }
    for (const [path, operations] of Object.entries(document.paths)) {
      for (const [method, { operationId, responses }] of Object.entries(operations)) {
        const { stubs } = await jsonOf(control('POST', 'stubs', bodies.addStubs))
        const { status } = await control(
          method.toUpperCase(),
          path.replace('/__swetch/', '').replace('{id}', stubs[0].id),
          bodies[operationId],
        )
        expect(responses, operationId).toHaveProperty(String(status))
      }
    }
  })
})
