import { existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, sendJson, startUpstream, temporaryFolder } from '../support/world'
import { API, FOREIGN_FILES, GITHUB_TOKEN, post, recording, TOKEN, upkeepProject } from './project'

const kindsOf = ({ findings }) => findings.map(({ kind, file }) => `${kind} ${file.replace('.swetch/', '')}`).sort()

test('what swetch recorded has no finding, and --fix changes no byte of it or of foreign files', async () => {
  const jwt = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJlLXNpZ25hdHVyZQ'
  const upstream = await startUpstream((response, { url }) =>
    url === '/logo'
      ? response.end(Buffer.from([0, 255]))
      : sendJson(response, { token: jwt, result: TOKEN, password: 1234 }, 200, { 'set-cookie': 'a=b; HttpOnly' }),
  )
  const app = upkeepProject()
  await app.record([
    [`${upstream.url}/login`, post({ password: 'hunter2' })],
    [`${upstream.url}/items`, post({ reference: TOKEN })],
    [`${upstream.url}/me?api_key=k`, { headers: { authorization: `Bearer ${TOKEN}`, cookie: 'a=b; sid=1' } }],
    `${upstream.url}/keys/${GITHUB_TOKEN}`,
    `${upstream.url}/logo`,
  ])
  await app.record([`${upstream.url}/logo`], { scope: 'Another test' })
  for (const [name, text] of Object.entries(FOREIGN_FILES)) app.write(name, text)
  const before = app.files()

  expect(await app.json('verify', '--fix')).toMatchObject({
    code: 0,
    recordings: 6,
    findings: [],
    misnamed: [],
    fixed: [],
  })
  expect(app.files()).toEqual(before)
})

test('finds broken files, missing and orphaned bodies, and one key twice within a scope', async () => {
  const app = upkeepProject()
  app.write('a/get-0123456789abcdef.json', '<<<<<<< HEAD\n')
  app.write('a/get-0123456789abcdef.0123456789.png', 'perhaps the broken one names this')
  app.write('b/newer.json', { ...recording('/newer'), version: 3 })
  app.write('c/missing.json', recording('/missing', { file: 'gone.png' }))
  app.write('d/get-0123456789abcdef.0123456789.png', 'orphan')
  app.write('e/one.json', recording('/same?a=1&b=2', { text: 'one' }))
  app.write('e/two.json', recording('/same?b=2&a=1', { text: 'two' }))
  app.write('e/copy.json', recording('/other', { text: 'same' }))
  app.write('e/original.json', recording('/other', { text: 'same' }))
  app.write('_scopes/cart/one.json', { ...recording('/same?a=1&b=2'), scope: 'cart' })
  const unfixable = [
    'broken a/get-0123456789abcdef.json',
    'broken b/newer.json',
    'duplicate e/two.json',
    'missing-body c/missing.json',
  ]

  const found = await app.json('verify')
  expect(found.code).toBe(1)
  expect(kindsOf(found)).toEqual(
    [...unfixable, 'duplicate e/original.json', 'orphaned-body d/get-0123456789abcdef.0123456789.png'].sort(),
  )

  const fixed = await app.json('verify', '--fix')
  expect([fixed.code, ...kindsOf(fixed)]).toEqual([1, ...unfixable])
  expect(app.files()).toHaveProperty(['a/get-0123456789abcdef.0123456789.png'])
  expect(await (await app.embed().fetch(`${API}/same?a=1&b=2`)).text()).toBe('one')
  expect(await (await app.embed().fetch(`${API}/other`)).text()).toBe('same')
})

test('finds secrets wherever they are, never prints one, and masks them once and for all', async () => {
  const app = upkeepProject({ 'swetch.config.json': '{ "secrets": { "mask": ["ssn"] } }' })
  app.write('a-data.json', recording('/data', { json: { result: { [TOKEN]: 1 } } }))
  app.write('b-large.json', recording('/large', { file: 'large.txt' }))
  app.write('large.txt', `${'line\n'.repeat(300_000)}${TOKEN}\n`)
  app.write('c-small.json', recording('/small', { file: 'small.bin' }))
  app.write('small.bin', Buffer.from(`\0\0${TOKEN}`))
  app.write(
    'd-events.json',
    recording('/events', { events: [{ text: 'data: 1\n\n' }, { json: { ssn: '078-05-1120' } }] }),
  )
  app.write(
    `api.example.com/keys/${GITHUB_TOKEN.toLowerCase().slice(0, 32)}/a.json`,
    recording(`/keys/${GITHUB_TOKEN}`),
  )
  app.write(`${TOKEN.toLowerCase()}.json`, recording('/named'))
  app.write(
    `old/${'a'.repeat(40)}.json`,
    `{ "headers": { "Set-Cookie": ["sid=${TOKEN}; Path=/"] }, "body": { "n": 1.10, "ssn": "078-05-1120" } }`,
  )
  app.write('e-comment.json', `// curl -u ${TOKEN}\n${JSON.stringify(recording('/comment'))}`)
  app.write('me.txt', 'named by hand, and no secret')
  app.write('z-me.json', recording('/me', { file: 'me.txt' }, { headers: { authorization: `Bearer ${TOKEN}` } }))
  const anySecret = new RegExp(`${TOKEN}|${GITHUB_TOKEN.slice(0, 20)}|078-05`, 'i')

  const found = await app.json('verify')
  expect(found.findings.map(({ file, message }) => `${file} ${message}`).sort()).toEqual([
    '.swetch/REDACTED Secret in: path of the file.',
    '.swetch/a-data.json Secret in: response body (result.REDACTED).',
    '.swetch/api.example.com/keys/REDACTED/a.json Secret in: request URL, path of the file.',
    '.swetch/b-large.json Secret in: response body file.',
    '.swetch/c-small.json Secret in: response body.',
    '.swetch/d-events.json Secret in: response event 2.',
    '.swetch/e-comment.json Secret in: comment.',
    `.swetch/old/${'a'.repeat(40)}.json Secret in: line 1.`,
    '.swetch/z-me.json Secret in: request header authorization.',
  ])
  expect(JSON.stringify(found)).not.toMatch(anySecret)

  const fixed = await app.run('verify', '--fix')
  expect(fixed.code).toBe(0)
  expect(fixed.stdout + fixed.stderr).not.toMatch(anySecret)
  const after = app.files()
  expect(after).toHaveProperty(['me.txt'])
  expect(anySecret.test(JSON.stringify(after) + readdirSync(app.dataDirectory, { recursive: true }))).toBe(false)
  expect(after[`old/${'a'.repeat(40)}.json`]).toBe(
    '{ "headers": { "Set-Cookie": ["sid=REDACTED; Path=/"] }, "body": { "n": 1.10, "ssn": "REDACTED" } }',
  )
  expect((await (await app.embed().fetch(`${API}/large`)).text()).slice(-14)).toBe('line\nREDACTED\n')
  expect((await app.embed().fetch(`${API}/keys/${GITHUB_TOKEN}`)).status).toBe(200)
  expect(await app.json('verify', '--fix')).toMatchObject({ code: 0, fixed: [] })
})

test('an app that sends a value which another file shows to be secret still finds its recording', async () => {
  const upstream = await startUpstream((response) => response.end('found'))
  const app = upkeepProject()
  const request = [`${upstream.url}/items`, post({ reference: TOKEN })] as const
  await app.record([request])
  app.write('me.json', recording('/me', {}, { headers: { authorization: TOKEN } }))

  expect((await app.json('verify', '--fix')).code).toBe(0)
  expect((await app.json('verify', '--fix')).fixed).toEqual([])
  expect(JSON.stringify(app.files())).not.toContain(TOKEN)
  expect(await (await app.embed().fetch(...request)).text()).toBe('found')
})

test('--fix leaves the files that recording under the new rules would have made', async () => {
  const upstream = await startUpstream((response, { url }) =>
    response.end(url.includes('logo') ? Buffer.alloc(9) : url),
  )
  const requests = [`${upstream.url}/v1/logo?_=1`, `${upstream.url}/v1/users?_=2`]
  const match = { ignoreQuery: ['_'], rewriteUrl: { from: '/v1', to: '/v2' } }
  const [app, fresh] = [upkeepProject({ 'swetch.config.json': JSON.stringify({ match }) }), upkeepProject()]
  await app.record(requests, { scope: 'A test' })
  await fresh.record(requests, { scope: 'A test', match })

  expect(await app.json('verify')).toMatchObject({ code: 0, misnamed: [expect.any(String), expect.any(String)] })
  await app.run('verify', '--fix')
  const entriesOf = ({ dataDirectory }) => readdirSync(dataDirectory, { recursive: true }).sort()
  expect(entriesOf(app)).toEqual(entriesOf(fresh))
  expect(app.filesWithoutDelays()).toBe(fresh.filesWithoutDelays())
})

test("--fix swaps two files that have each other's names", async () => {
  const upstream = await startUpstream((response, { url }) => response.end(url))
  const app = upkeepProject()
  await app.record([`${upstream.url}/?a`, `${upstream.url}/?b`])
  const before = app.files()
  const [first, second] = Object.keys(before)
  app.write(first, before[second as string])
  app.write(second, before[first as string])

  expect((await app.run('verify', '--fix')).code).toBe(0)
  expect(app.files()).toEqual(before)
})

test('links are followed neither to read nor to write', async () => {
  const [app, outside] = [upkeepProject(), temporaryFolder()]
  writeFileSync(join(outside, 'leak.json'), JSON.stringify(recording('/leak', { text: GITHUB_TOKEN })))
  const before = filesIn(outside)
  app.write('a.json', recording('/a'))
  symlinkSync(outside, join(app.dataDirectory, 'api.example.com'))
  symlinkSync(join(outside, 'leak.json'), join(app.dataDirectory, 'link.json'))

  expect(await app.json('verify', '--fix')).toMatchObject({ code: 0, recordings: 1, misnamed: ['.swetch/a.json'] })
  expect(filesIn(outside)).toEqual(before)
})

test("files that hooks named and wrote are recordings, and keep the hooks' names", async () => {
  const hooks = `getRequestHash: (url) => new URL(url).search.slice(1),
    serializeResponse: async (_, response) => JSON.stringify({ headers: {}, body: await response.json() })`
  const app = upkeepProject({ 'swetch.config.mjs': `export default { ${hooks} }` })
  app.write('own/page-1.json', { headers: {}, body: { password: 'hunter2' } })
  app.write('elsewhere.json', recording('/users?page-2'))

  expect(await app.json('verify', '--fix')).toMatchObject({ code: 0, recordings: 2 })
  expect(app.files()['own/page-1.json']).toBe('{"headers":{},"body":{"password":"REDACTED"}}')
  expect(existsSync(join(app.dataDirectory, 'api.example.com/users/page-2.json'))).toBe(true)
})

test.each([
  ['credentials', { credentials: true }, 'authorization'],
  ['counted headers', { countRequestHeaders: ['user-agent'] }, 'user-agent'],
])('--fix keeps recordings apart that differ in %s, where that rule was given in code', async (_, match, name) => {
  const upstream = await startUpstream((response) => response.end())
  const app = upkeepProject()
  await app.record(
    ['ada', 'bob'].map((user) => [upstream.url, { headers: { [name]: user } }]),
    { match },
  )
  const before = app.files()

  expect(await app.json('verify', '--fix')).toMatchObject({ code: 0, recordings: 2, fixed: [] })
  expect(app.files()).toEqual(before)
})
