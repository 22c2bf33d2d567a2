import { createPublicKey, generateKeyPairSync, hash, randomUUID, scryptSync, sign, verify } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { cassette, jsonAt, post, textAt, WAYS } from '../support/ways'
import { captureWarnings, filesIn, runCli, sendJson, startUpstream } from '../support/world'
import { project } from '../ways-in/project'

// The rules for what looks random allow rare exceptions, so every run uses the same tokens.
let tokensMade = 0
const newToken = () => hash('sha256', `token ${tokensMade++}`, 'base64url').slice(0, 32)
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } })
const textOfFiles = (folder) => JSON.stringify(filesIn(folder))

/** Signs anyone in whose password is right, and says at /me whose token it got. */
async function startAccounts(users = new Map()) {
  const upstream = await startUpstream((response, { url, headers, body }) => {
    if (url === '/me') return sendJson(response, users.get(headers.authorization?.slice(7)) ?? 'nobody')
    const { user, password } = JSON.parse(body)
    if (password !== 'right-horse') return sendJson(response, {}, 401)
    const token = newToken()
    users.set(token, user)
    sendJson(response, { access_token: token })
  })
  const signIn = (user, password) => (fetch) => fetch(`${upstream.url}/login`, post({ user, password }))
  return { upstream, users, signIn, me: (token) => jsonAt(`${upstream.url}/me`, bearer(token)) }
}

describe.each(WAYS)('through $name', (way) => {
  test('two signed-in users get their own answers in any order, and recording again changes nothing', async () => {
    const { users, signIn, me } = await startAccounts()
    const app = (names, password) => async (fetch) => {
      const tokens = []
      for (const name of names) tokens.push((await (await signIn(name, password)(fetch)).json()).access_token)
      return [await me(tokens[1])(fetch), await me(tokens[0])(fetch)]
    }
    const { record, replay, dataDirectory } = cassette(way)
    const standIns = () => textOfFiles(dataDirectory).match(/REDACTED\w*/g)
    await record(app(['ada', 'bob'], 'right-horse'))

    expect(await replay(app(['ada', 'bob'], 'dummy'))).toEqual(['bob', 'ada'])
    expect(await replay(app(['bob', 'ada'], 'dummy'))).toEqual(['ada', 'bob'])
    const before = standIns()
    await record(app(['ada', 'bob'], 'right-horse'))
    expect(standIns()).toEqual(before)
    for (const secret of [...users.keys(), 'right-horse']) expect(textOfFiles(dataDirectory)).not.toContain(secret)
  })

  test('a wrong password is refused again, a dummy is accepted, and only the wrong one has a digest', async () => {
    captureWarnings()
    const { signIn } = await startAccounts()
    const statuses =
      (...passwords) =>
      async (fetch) => {
        const seen = []
        for (const password of passwords) seen.push((await signIn('ada', password)(fetch)).status)
        return seen
      }
    const { record, replay, dataDirectory } = cassette(way)
    await record(statuses('wrong-horse', 'right-horse'))

    expect(await replay(statuses('dummy', 'wrong-horse', 'right-horse'))).toEqual([200, 401, 200])
    expect(textOfFiles(dataDirectory).match(/\w*:?[\da-f]{8}:[\da-f]{24}/g)).toEqual([
      expect.stringMatching(/^scrypt:/),
    ])
  })
})

test("a password that was refused for one user and is another's leaves no digest", async () => {
  captureWarnings()
  const upstream = await startUpstream((response, { body }) => {
    const { user, password } = JSON.parse(body)
    sendJson(response, {}, password === `${user}-horse` ? 200 : 401)
  })
  const { record, dataDirectory } = cassette()
  await record(async (fetch) => {
    await fetch(upstream.url, post({ user: 'ada', password: 'ada-horse' }))
    await fetch(upstream.url, post({ user: 'ada', password: 'bob-horse' }))
    expect(textOfFiles(dataDirectory)).toContain('scrypt:')
    await fetch(upstream.url, post({ user: 'bob', password: 'bob-horse' }))
  })

  expect(textOfFiles(dataDirectory)).not.toContain('scrypt:')
})

test('a short key that got a 403 is refused again, in any order', async () => {
  captureWarnings()
  const key = newToken()
  const upstream = await startUpstream((response, { headers }) =>
    sendJson(response, {}, headers['x-api-key'] === key ? 200 : 403),
  )
  const statuses = (one, other) => async (fetch) => {
    const statusOf = async (value) => (await fetch(upstream.url, { headers: { 'x-api-key': value } })).status
    return [await statusOf(one), await statusOf(other)]
  }
  const { record, replay } = cassette(undefined, { repeats: 'ordered' })
  await record(statuses('bad', key))

  expect(await replay(statuses('dummy', 'bad'))).toEqual([200, 403])
})

test('of two accepted keys each keeps its answer, and a dummy gets them in order or a miss that says why', async () => {
  captureWarnings()
  const [first, second] = [newToken(), newToken()]
  const { me } = await startAccounts(new Map([first, second].map((token, index) => [token, `user ${index}`])))
  const both = (one, other) => async (fetch) => [await me(one)(fetch), await me(other)(fetch)]
  const { record, replay } = cassette()
  await record(both(first, second))

  expect(await replay(both(second, first))).toEqual(['user 1', 'user 0'])
  expect((await replay(me('dummy'))).errors[0].message).toContain('answers for 2 credentials')
  expect(await replay(both('dummy', 'dummy'), { repeats: 'ordered' })).toEqual(['user 0', 'user 1'])
})

test('generated keys that have no digit keep their answers, and keys made of words leave no digest', async () => {
  captureWarnings()
  const recordBoth = async (keys) => {
    const { me } = await startAccounts(new Map(keys.map((key, index) => [key, `user ${index}`])))
    const tape = cassette()
    await tape.record(async (fetch) => [await me(keys[0])(fetch), await me(keys[1])(fetch)])
    return { ...tape, second: me(keys[1]) }
  }

  const generated = await recordBoth(['qXrTbZkwPmVhsLcNdRfJ-gWtYuHaEoKx', 'MwzRkQpLvbTnXcJhGsFd_yUeAiOtKrZm'])
  expect(await generated.replay(generated.second)).toBe('user 1')

  const words = await recordBoth(['correctHorseBatteryStaple', 'my-development-access-key'])
  expect(textOfFiles(words.dataDirectory)).toContain('unnamed 2')
  expect(textOfFiles(words.dataDirectory)).not.toMatch(/[\da-f]{8}:[\da-f]{24}/)
})

test('a slow digest of a refused key counts, whatever the key looks like', async () => {
  captureWarnings()
  const [accepted, refused] = [newToken(), newToken()]
  const upstream = await startUpstream((response, { headers }) =>
    sendJson(response, {}, headers.authorization.endsWith(accepted) ? 200 : 401),
  )
  const statusOf = (key) => async (fetch) => (await fetch(upstream.url, bearer(key))).status
  const { record, replay, dataDirectory } = cassette()
  await record(async (fetch) => [await statusOf(accepted)(fetch), await statusOf(refused)(fetch)])

  const [[name, text]] = Object.entries(filesIn(dataDirectory))
  const recording = JSON.parse(text)
  recording.responses[1].for = [`scrypt:0123abcd:${scryptSync(refused, '0123abcd', 12).toString('hex')}`]
  writeFileSync(join(dataDirectory, name), JSON.stringify(recording))
  expect(await replay(statusOf(refused))).toBe(401)
})

test('a secret in .env.production.local is masked', async () => {
  const upstream = await startUpstream((response) => sendJson(response, {}))
  const secret = 'k7Qp-2mZx-91Lt'
  const cwd = project({
    '.env.production.local': `VENDOR_API_KEY=${secret}`,
    'app.mjs': `await fetch('${upstream.url}/v1/${secret}')`,
  })
  const { stderr } = await runCli(['run', '--record', '--', process.execPath, 'app.mjs'], { cwd })

  expect(stderr).toContain('masked as secrets: VENDOR_API_KEY\n')
  expect(stderr).not.toContain('keep')
  expect(textOfFiles(join(cwd, '.swetch')).toLowerCase()).not.toContain(secret.toLowerCase())
})

test("a cookie that is live by the real clock keeps a value, whatever a test's clock says", async () => {
  const expires = new Date(Date.now() + 3_600_000).toUTCString()
  const upstream = await startUpstream((response) =>
    response.writeHead(200, { 'set-cookie': `sid=${newToken()}; Expires=${expires}` }).end(),
  )
  const app = async (fetch) => (await fetch(upstream.url)).headers.get('set-cookie')
  const { record, replay } = cassette()
  onTestFinished(() => vi.useRealTimers())
  vi.setSystemTime(Date.now() + 86_400_000)

  await record(app)
  expect(await replay(app)).toMatch(/^sid=REDACTED/)
})

test("a variable's secret is masked wherever it turns up, and a dummy in that variable replays", async () => {
  onTestFinished(() => vi.unstubAllEnvs())
  const upstream = await startUpstream((response, { url }) => sendJson(response, { called: url.length > 0 }))
  const app = (fetch) => {
    const key = process.env.VENDOR_API_KEY
    const headers = { 'x-vendor': key, 'x-packed': btoa(key), 'x-pair': btoa(`user:${key}`) }
    return textAt(`${upstream.url}/v1/${key}/forecast`, { headers })(fetch)
  }
  const { record, replay, dataDirectory } = cassette()
  const secret = 'k7Qp-2mZx-91Lt'
  vi.stubEnv('VENDOR_API_KEY', secret)
  await record(app)
  vi.stubEnv('VENDOR_API_KEY', 'dummy-key')

  expect(await replay(app)).toBe('{"called":true}')
  for (const spelling of [secret, secret.toLowerCase(), Buffer.from(secret).toString('base64').slice(0, 16)])
    expect(textOfFiles(dataDirectory)).not.toContain(spelling)
})

test("a JWT is renewed, has the app's fresh nonce, and verifies with the issuer's replayed keys", async () => {
  onTestFinished(() => vi.useRealTimers())
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url')
  const signatures = []
  const upstream = await startUpstream((response, { url, body }) => {
    if (url === '/jwks') return sendJson(response, { keys: [{ ...publicKey.export({ format: 'jwk' }), kid: 'one' }] })
    const now = Math.floor(Date.now() / 1000)
    const text = `${encode({ alg: 'RS256', kid: 'one' })}.${encode({ ...JSON.parse(body), iat: now, exp: now + 3600 })}`
    signatures.push(sign('sha256', Buffer.from(text), privateKey).toString('base64url'))
    sendJson(response, { id_token: `${text}.${signatures[0]}`, expires_at: now + 3600, born: '2001-02-03T00:00:00Z' })
  })
  const app = async (fetch) => {
    const nonce = randomUUID()
    const answer = await jsonAt(`${upstream.url}/token`, post({ nonce }))(fetch)
    const { keys } = await jsonAt(`${upstream.url}/jwks`)(fetch)
    const parts = answer.id_token.split('.')
    const [header, claims] = parts.slice(0, 2).map((part) => JSON.parse(Buffer.from(part, 'base64url')))
    const key = createPublicKey({ key: keys.find(({ kid }) => kid === header.kid), format: 'jwk' })
    const hoursTo = (time) => Math.round((time - Date.now() / 1000) / 3600)
    return {
      isValid: verify('sha256', Buffer.from(`${parts[0]}.${parts[1]}`), key, Buffer.from(parts[2], 'base64url')),
      hasNonce: claims.nonce === nonce,
      hoursLeft: [hoursTo(claims.exp), hoursTo(answer.expires_at)],
      born: answer.born,
    }
  }
  const { record, replay, dataDirectory } = cassette(undefined, { repeats: 'ordered' })
  const recorded = await record(app)
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 400 * 86_400_000 })

  expect(recorded).toMatchObject({ isValid: true, hasNonce: true, hoursLeft: [1, 1] })
  expect(await replay(app)).toEqual(recorded)
  expect(textOfFiles(dataDirectory)).not.toContain(signatures[0])
})
