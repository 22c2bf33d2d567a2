import { readdirSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { cassette, jsonAt, outcomeOf, post, textAt } from '../support/ways'
import { captureWarnings, filesIn, JSON_TYPE, sendJson, startUpstream } from '../support/world'

const SECRET = 's3cr3t-v4l'
const LONG_SECRET = 'long/s3cr3t+value=0123456789'
const base64url = (value) => Buffer.from(JSON.stringify(value)).toString('base64url')
const JWT = `${base64url({ alg: 'HS256' })}.${base64url({ sub: 'ada' })}.s3cr3tSignature0123456789abcdef`
// Put together here, so that no scanner takes this file for a leak.
const GITHUB_TOKEN = ['ghp', 's3cr3t'.repeat(6)].join('_')

const onDisk = (dataDirectory) => JSON.stringify(filesIn(dataDirectory))
const formData = (secret) => {
  const body = new FormData()
  body.set('client_secret', secret)
  body.set('settings', new Blob([JSON.stringify({ password: secret })]), 'settings.json')
  return body
}

test.each([
  ['headers', (secret) => ['/', { headers: { 'X-API-Key': secret, 'Private-Token': secret, 'x-auth': secret } }]],
  ['a query', (secret) => [`/?access%5Ftoken=${secret}&user[password]=${secret}&token=${secret}`]],
  ['a URL in a query', (secret) => [`/?next=${encodeURIComponent(`https://example.com/?apikey=${secret}`)}`]],
  [
    'nested JSON',
    (secret) => ['/', post({ users: [{ newPassword: secret }], CLIENT_SECRET: secret, apiKeys: [secret] })],
  ],
  ['an escaped JSON name', (secret) => ['/', post(`{"pass\\u0077ord":"${secret}"}`)]],
  ['JSON in a string', (secret) => ['/', post({ payload: JSON.stringify({ refreshToken: secret }) })]],
  ['GraphQL input', (secret) => ['/', post({ query: '{ a }', variables: { input: { token: secret } } })]],
  [
    'qualified names',
    (secret) => [
      '/',
      post({ SecretString: secret, api_key_v2: secret, passwordRepeat: secret, secret_key_base: secret }),
    ],
  ],
  [
    'a wrapper',
    (secret) => ['/', post({ apiKey: { key: secret, label: 'ci' }, env: [{ name: 'API_KEY', value: secret }] })],
  ],
  ['a key header', (secret) => ['/', { headers: { 'Fastly-Key': secret } }]],
  ['a query key', (secret) => [`/?key=${secret === SECRET ? 's3cr3t0123456789abcdef' : secret}`]],
  ['a form', (secret) => ['/', { method: 'POST', body: new URLSearchParams({ passwd: secret }) }]],
  ['multipart', (secret) => ['/', { method: 'POST', body: formData(secret) }]],
  [
    'XML',
    (secret) => [
      '/',
      post(`<login><a:Password type="text">${secret}</a:Password></login>`, { 'content-type': 'text/xml' }),
    ],
  ],
  [
    'a compressed body',
    (secret) => ['/', { ...post('', { 'content-encoding': 'gzip' }), body: gzipSync(`{"password":"${secret}"}`) }],
  ],
  ['a cookie', (secret) => ['/', { headers: { cookie: `theme=dark; JSESSIONID=${secret}` } }]],
  [
    'a header known only by its shape',
    (secret) => ['/', { headers: { 'x-extra': secret === SECRET ? GITHUB_TOKEN : secret } }],
  ],
])('a secret in %s reaches the upstream but not the disk, and a dummy replays', async (_, requestFor) => {
  const upstream = await startUpstream((response) => response.end())
  const { record, replay, dataDirectory } = cassette()
  const ask =
    ([path, init]) =>
    (fetch) =>
      outcomeOf(fetch(upstream.url + path, init))

  await record(ask(requestFor(SECRET)))
  expect(JSON.stringify({ ...upstream.seen[0], body: String(upstream.seen[0].body) })).not.toContain('REDACTED')
  expect(onDisk(dataDirectory)).toContain('REDACTED')
  expect(onDisk(dataDirectory)).not.toContain('s3cr3t')
  expect(await replay(ask(requestFor('dummy')))).toBe('hit')
})

test.each([
  ['JSON', JSON_TYPE, `{ "id_token" : "${SECRET}", "n": 1.0 }`],
  ['a form', { 'content-type': 'application/x-www-form-urlencoded' }, `access_token=${SECRET}&scope=a+b`],
  ['an event', { 'content-type': 'text/event-stream' }, `data: {"secret":"${SECRET}"}\n\n`],
  ['a link in a page', { 'content-type': 'text/html' }, `<a href="/go?a=1&amp;api_key=${SECRET}">go</a>`],
  ['YAML and .env lines', {}, `user: ada\npassword: ${SECRET}\nexport DB_PASSWORD="${SECRET}"\n`],
  ['an XML attribute', { 'content-type': 'text/xml' }, `<user name="ada" password="${SECRET}"/>`],
  ['a database URL', {}, `postgres://app:${SECRET}@db/main`],
  [
    'a body larger than memory holds',
    JSON_TYPE,
    `[${`{"password":"${SECRET}","pad":"${'x'.repeat(1000)}"},`.repeat(17_000)}0]`,
  ],
])('a secret in a response of %s is real while recording, and all that replay changes', async (_, headers, body) => {
  const upstream = await startUpstream((response) => response.writeHead(200, headers).end(body))
  const { record, replay } = cassette()

  expect((await record(textAt(upstream.url))) === body).toBe(true)
  expect((await replay(textAt(upstream.url))) === body.replaceAll(SECRET, 'REDACTED')).toBe(true)
})

test('data that only sounds like a secret is left alone', async () => {
  const data = {
    nextPageToken: 'CiAKGjBpNDd2Nmp2Zml2cXRwYjBpOXA',
    next: { token: 'abcdefgh12345678' },
    usage: { total_tokens: 12, token_count: 3 },
    token_type: 'Bearer',
    logprobs: [{ token: 'Hello' }],
    key: 'PROJ-1234',
    author: 'ada',
    has_password: true,
    password: null,
    sha: '3f786850e387550fdab836ed7e6dc881de23001b',
    fields: { password: ['This password is too short.'], secret: 'Secret', apiKey: { id: 'key_0123456789abcdef' } },
    errors: { password: ['is too short'] },
    task: 'risk-assessment0123456789abcdefghij',
  }
  const upstream = await startUpstream((response) => sendJson(response, data, 200, { 'set-cookie': 'theme=dark' }))
  const { record, dataDirectory } = cassette()
  await record(textAt(upstream.url))
  expect(onDisk(dataDirectory)).not.toContain('REDACTED')
})

test.each([
  ['an archive', 'application/x-tar', '\0\0postgres://user:pass@host\0'],
  ['a script', 'text/javascript', 'a();password=e;x={"secret":"label"}'],
  ['a script in a page', 'text/html', '<script>a();t.password=e;b&&token=next</script>'],
])('%s is not rewritten for the names in it', async (_, type, body) => {
  const upstream = await startUpstream((response) => response.writeHead(200, { 'content-type': type }).end(body))
  const { record, replay } = cassette()
  await record(textAt(upstream.url))
  expect(await replay(textAt(upstream.url))).toBe(body)
})

test('a JWT loses only its signature, and replays when it is sent back', async () => {
  const upstream = await startUpstream((response) => sendJson(response, { result: JWT }))
  const app = async (fetch) => {
    const { result } = await jsonAt(`${upstream.url}/login`)(fetch)
    return [
      result,
      await outcomeOf(fetch(`${upstream.url}/verify/${result}`, { headers: { authorization: `Bearer ${result}` } })),
    ]
  }
  const { record, replay, dataDirectory } = cassette()

  expect(await record(app)).toEqual([JWT, 'recorded'])
  expect(await replay(app)).toEqual([JWT.replace(/[^.]+$/, 'REDACTED'), 'hit'])
  expect(onDisk(dataDirectory)).not.toMatch(/s3cr3t/i)
})

test.each(['access_token', 'result'])(
  'a token given as "%s" stays secret where it is echoed and reused',
  async (name) => {
    const upstream = await startUpstream((response, { url }) =>
      sendJson(response, { echo: `${url} ${LONG_SECRET}`, [name]: LONG_SECRET }, 200, { 'x-echo': LONG_SECRET }),
    )
    const app = async (fetch) => {
      const token = (await jsonAt(`${upstream.url}/login`)(fetch))[name]
      const inUrl = await outcomeOf(
        fetch(`${upstream.url}/jobs/${encodeURIComponent(token)}?ref=${encodeURIComponent(token)}`),
      )
      return [
        inUrl,
        await outcomeOf(fetch(`${upstream.url}/me`, post({ note: token }, { authorization: `Bearer ${token}` }))),
      ]
    }
    const { record, replay, dataDirectory } = cassette()

    await record(app)
    expect(onDisk(dataDirectory)).not.toContain('s3cr3t')
    expect(await replay(app)).toEqual(['hit', 'hit'])

    const files = filesIn(dataDirectory)
    await record(app)
    expect(filesIn(dataDirectory)).toEqual(files)
  },
)

test('cookies that are HttpOnly or named like a credential are masked, and outlive their date', async () => {
  const soon = new Date(Date.now() + 2000)
  const cookies = [
    `state=${SECRET}; HttpOnly; Expires=${soon.toUTCString()}`,
    `auth=${SECRET}; Path=/`,
    'theme=dark',
    'sid=gone; Max-Age=0',
  ]
  const upstream = await startUpstream((response) => sendJson(response, {}, 200, { 'set-cookie': cookies }))
  const app = async (fetch) => (await fetch(upstream.url)).headers.getSetCookie()
  const { record, replay } = cassette()

  expect(await record(app)).toEqual(cookies)
  await expect.poll(() => Date.now(), { timeout: 10_000 }).toBeGreaterThan(soon.getTime())
  const [state, ...others] = await replay(app)
  expect(Date.parse(/^state=REDACTED; HttpOnly; Expires=(.*)$/.exec(state)[1])).toBeGreaterThan(soon.getTime())
  expect(others).toEqual(['auth=REDACTED; Path=/', 'theme=dark', 'sid=; Max-Age=0'])
})

test('secrets.mask adds names and shapes, and secrets.keep takes them away', async () => {
  const upstream = await startUpstream((response) =>
    sendJson(response, { Social_Security: { number: 123 }, note: 'card 4242-4242', apiKey: 'public' }),
  )
  const { record, replay } = cassette(undefined, {
    secrets: { mask: ['socialSecurity', /\d{4}-\d{4}/], keep: ['api_key'] },
  })
  await record(textAt(upstream.url))
  expect(await replay(jsonAt(upstream.url))).toEqual({
    Social_Security: { number: 999990000 },
    note: expect.stringMatching(/^card REDACTED_[\da-f]{6}$/),
    apiKey: 'public',
  })
})

test('a hook never sees a secret, so it cannot put one in a name or an error', async () => {
  const warnings = captureWarnings()
  const upstream = await startUpstream((response) => sendJson(response, { password: SECRET }))
  const seen = []
  const note = (...values) => String(seen.push(JSON.stringify(values)) && values[0])
  const hooks = {
    getRequestHash: note,
    getRelativeResourceDirectory: note,
    serializeResponse: async (_, response) => note(await response.text()),
  }
  const { record, dataDirectory } = cassette(undefined, hooks)

  await record(textAt(`${upstream.url}/?api_key=${SECRET}`, post({ password: SECRET })))
  expect(seen.length).toBeGreaterThanOrEqual(3)
  expect(JSON.stringify([seen, warnings]) + onDisk(dataDirectory)).not.toContain('s3cr3t')
})

test('ids that an API calls tokens keep their requests apart', async () => {
  const users = [{ token: crypto.randomUUID() }, { token: crypto.randomUUID() }]
  const upstream = await startUpstream((response, { url }) => sendJson(response, url === '/' ? users : [url]))
  const app = async (fetch) =>
    Promise.all((await jsonAt(upstream.url)(fetch)).map(({ token }) => jsonAt(`${upstream.url}/${token}`)(fetch)))
  const { record, replay } = cassette()

  await record(app)
  expect(await replay(app)).toEqual(users.map(({ token }) => [`/${token}`]))
})

test('a search for a secret does not answer other searches', async () => {
  captureWarnings()
  const upstream = await startUpstream((response) => response.end())
  const { record, replay } = cassette()
  await record(textAt(`${upstream.url}/?q=${GITHUB_TOKEN}`))
  expect(await replay((fetch) => outcomeOf(fetch(`${upstream.url}/?q=tea`)))).toBe('miss')
})

test('a value in a path that later proves a secret leaves no folder behind, and still replays', async () => {
  const key = 's3cr3t0123456789abcdef'
  const upstream = await startUpstream((response) => response.end())
  const app = async (fetch) => [
    await outcomeOf(fetch(`${upstream.url}/keys/${key}`)),
    await outcomeOf(fetch(upstream.url, { headers: { 'x-api-key': key } })),
  ]
  const { record, replay, dataDirectory } = cassette()

  for (const _ of [1, 2]) await record(app)
  expect(readdirSync(dataDirectory, { recursive: true }) + onDisk(dataDirectory)).not.toContain('s3cr3t')
  expect(Object.keys(filesIn(dataDirectory))).toHaveLength(2)
  expect(await replay(app)).toEqual(['hit', 'hit'])
})

test('a dummy for an HttpOnly cookie with a neutral name replays as signed in', async () => {
  const upstream = await startUpstream((response, { url, headers }) =>
    response
      .writeHead(200, url === '/login' ? { 'set-cookie': `user=${SECRET}; HttpOnly` } : {})
      .end(String(!!headers.cookie)),
  )
  const appWith = (value) => async (fetch) => {
    const before = await textAt(upstream.url)(fetch)
    await textAt(`${upstream.url}/login`)(fetch)
    return [before, await textAt(upstream.url, { headers: { cookie: `user=${value}` } })(fetch)]
  }
  const { record, replay } = cassette()
  expect([await record(appWith(SECRET)), await replay(appWith('dummy'))]).toEqual(Array(2).fill(['false', 'true']))
})
