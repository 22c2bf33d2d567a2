// test/recordings/version-2 was recorded once, and must replay in every later release. Never record or format it again.
import { createPublicKey, randomUUID, verify } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import { expect, onTestFinished, test, vi } from 'vitest'
import { post } from '../support/ways'
import { filesIn, ROOT, startEmbedded } from '../support/world'

const API = 'http://127.0.0.1:4010'
const RECORDINGS = join(ROOT, 'test/recordings/version-2')

test('files of format version 2 replay', async () => {
  vi.stubEnv('WEATHER_API_KEY', 'dummy-key')
  onTestFinished(() => vi.unstubAllEnvs())
  const { fetch } = startEmbedded({ dataDirectory: RECORDINGS, frozen: true, repeats: 'ordered' })
  const see = async (path, init?) => (await fetch(API + path, init)).json()
  const signIn = (user, password) => fetch(`${API}/login`, post({ user, password }))

  const note = { id: randomUUID(), at: new Date().toISOString() }
  expect([await see('/notes'), await see('/notes', post(note)), await see('/notes')]).toEqual([[], note, [note.id]])
  await expect(see('/flaky')).rejects.toThrow('fetch failed')
  expect(await see('/flaky')).toBe('up')
  expect(await see('/forecast/dummy-key')).toBe('rain')
  expect((await signIn('ada', 'wrong-horse')).status).toBe(401)

  const { keys } = await see('/jwks')
  for (const user of ['bob', 'ada']) {
    const token = (await (await signIn(user, 'dummy')).json()).access_token
    const [header, claims, signature] = token.split('.').map((part) => Buffer.from(part, 'base64url'))
    const key = createPublicKey({ key: keys.find(({ kid }) => kid === JSON.parse(header).kid), format: 'jwk' })
    const signed = Buffer.from(token.slice(0, token.lastIndexOf('.')))

    expect(verify('sha256', signed, { key, dsaEncoding: 'ieee-p1363' }, signature)).toBe(true)
    expect(JSON.parse(claims).exp).toBeGreaterThan(Date.now() / 1000 + 3000)
    expect(await see('/me', { headers: { authorization: `Bearer ${token}` } })).toBe(user)
  }
})

test('they fit the published schema', () => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'docs/recording.schema.json'), 'utf8'))
  const fits = new Ajv({ strict: false }).compile(schema)
  const files = Object.entries(filesIn(RECORDINGS))

  expect(files).toHaveLength(8)
  expect(files.filter(([, text]) => !fits(JSON.parse(text)))).toEqual([])
})
