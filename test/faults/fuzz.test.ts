// Seeded, so that a failure repeats. FUZZ_RUNS=100000 FUZZ_SEED=7 goes further.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { embed } from 'swetch/server'
import { expect, test } from 'vitest'
import { captureWarnings, filesIn, ROOT, startSwetch, temporaryFolder } from '../support/world'

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 20_261_220), numRuns: Number(process.env.FUZZ_RUNS ?? 400) }
const TIMEOUT = 60_000 + RUNS.numRuns * 50

const SPLINTERS = [
  '',
  '"',
  '{',
  '}',
  '[',
  ']',
  ',',
  ':',
  '\\',
  '\n',
  '\0',
  '//',
  '/*',
  '-1',
  '1e999',
  'null',
  '../',
  '*a',
  '&a',
  '- ',
  '\ufeff',
]

/** The text with a few stretches replaced. */
const spoilt = (text) =>
  fc
    .array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(8),
        fc.oneof(fc.constantFrom(...SPLINTERS), fc.string({ unit: 'binary', maxLength: 3 })),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((edits) =>
      edits.reduce(
        (result, [at, length, splinter]) => result.slice(0, at) + splinter + result.slice(at + length),
        text,
      ),
    )

/** The value's JSON with one of its members replaced, so that it parses and has the wrong shape. */
function misshapen(value) {
  const pathsIn = (inner) =>
    typeof inner === 'object' && inner
      ? Object.keys(inner).flatMap((name) => [[name], ...pathsIn(inner[name]).map((path) => [name, ...path])])
      : []
  return fc.tuple(fc.constantFrom(...pathsIn(value)), fc.jsonValue({ maxDepth: 2 })).map(([path, replacement]) => {
    const copy = structuredClone(value)
    path.slice(0, -1).reduce((inner, name) => inner[name], copy)[path.at(-1)] = replacement
    return JSON.stringify(copy, null, 1)
  })
}

const damaged = (text) => fc.oneof(spoilt(text), misshapen(JSON.parse(text)))

test('a damaged recording replays, or gives a 500 that names its file and line', { timeout: TIMEOUT }, async () => {
  captureWarnings()
  const dataDirectory = temporaryFolder()
  cpSync(join(ROOT, 'test/recordings/version-1'), dataDirectory, { recursive: true })
  const files = Object.keys(filesIn(dataDirectory)).filter((name) =>
    /^127.*\/(users|spaced|text|image|events)\/.*json$/.test(name),
  )
  const cases = files.map((name) => {
    const text = readFileSync(join(dataDirectory, name), 'utf8')
    return fc.tuple(fc.constant(name), fc.constant(JSON.parse(text).request.url), damaged(text))
  })

  const property = fc.asyncProperty(fc.oneof(...cases), async ([name, url, text]) => {
    writeFileSync(join(dataDirectory, name), text)
    const api = embed({ dataDirectory, config: false })
    const response = await api.fetch(url, { redirect: 'manual' })
    if (response.headers.get('x-swetch') !== 'hit') {
      expect([response.status, (await response.json()).errors[0].message]).toEqual([
        500,
        expect.stringMatching(new RegExp(`${name}:\\d+`)),
      ])
    }
    await api.close()
  })
  await fc.assert(property, RUNS)
})

const STUBS = {
  basePath: '/api',
  headers: { a: 'b' },
  stubs: [
    {
      match: 'GET /users/:id?a=1',
      reply: [503, { status: 200, statusText: 'Fine', json: { a: [1] }, headers: { b: ['c'] } }],
      times: 2,
    },
    {
      match: {
        method: 'POST',
        host: 'a.test',
        url: { pattern: 'a' },
        query: { a: true },
        headers: { b: 'c' },
        body: { a: 1 },
        operation: 'A',
        variables: {},
      },
      reply: { body: 'x' },
      rateLimit: { max: 1, window: 1 },
      name: 'n',
      priority: 1,
    },
  ],
}
const STUBS_IN_YAML =
  'basePath: /api\nstubs:\n  - match: &a GET /users/:id\n    reply:\n      json: { a: [1] }\n  - match: *a\n    reply: [503, 200]\n'

test('a damaged stub file works, or is refused by file and line', { timeout: TIMEOUT }, async () => {
  captureWarnings()
  const folder = temporaryFolder()
  const files = fc.oneof(
    fc.tuple(fc.constant('a.json'), damaged(JSON.stringify(STUBS, null, 1))),
    fc.tuple(fc.constant('a.yaml'), fc.oneof(spoilt(STUBS_IN_YAML), misshapen(STUBS))),
  )

  const property = fc.asyncProperty(files, async ([name, text]) => {
    writeFileSync(join(folder, name), text)
    let api
    try {
      api = embed({ stubs: join(folder, name), dataDirectory: join(folder, 'none'), config: false })
    } catch (error) {
      return void expect(error).toMatchObject({
        code: 'SWETCH_BAD_STUB',
        message: expect.stringMatching(/a\.(json|yaml):\d+: /),
      })
    }
    for (const init of [{}, { method: 'POST', body: '{"a":1}' }]) {
      const response = await api.fetch('https://a.test/api/users/1?a=1', { ...init, redirect: 'manual' })
      expect(response.headers.get('x-swetch')).toMatch(/^(stub|miss)$/)
    }
    await api.close()
  })
  await fc.assert(property, RUNS)
})

test("a damaged request of either shims' protocol is a miss or a 4xx, and never a 500", {
  timeout: TIMEOUT,
}, async () => {
  captureWarnings()
  // Frozen, so that no damaged URL can be asked for real.
  const { url } = await startSwetch({ frozen: true, dataDirectory: temporaryFolder() })
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"query":"{ a }"}' }
  const note = {
    method: 'PURGE',
    headers: { origin: 'https://a.test', pragma: null },
    cookies: true,
    typed: { resource: 'https://a.test/a', init },
  }
  const ascii = (text) => text.replace(/[^ -~]/g, '?').trim()
  const bodies = [
    ['application/json', '[{"query":"query A { a(password: \\"x\\") }","variables":{"a":[1]}}]'],
    ['application/x-www-form-urlencoded', 'a=%7B%22b%22%3A1%7D&token=%E9'],
    ['multipart/form-data; boundary=b', '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n{"a":1}\r\n--b--\r\n'],
  ]

  const requests = fc.oneof(
    damaged(JSON.stringify(note)).map((text) => ['/https://a.test/a', { headers: { 'x-swetch-shim': ascii(text) } }]),
    damaged(JSON.stringify({ origin: 'https://a.test', resource: '/a', init, record: false })).map((body) => [
      '/',
      { method: 'POST', body },
    ]),
    spoilt('https://user:pw@a.test:1/a%2F%e9?b=%&c').map((target) => [
      `/${ascii(target)}`,
      { headers: { 'x-swetch-scope': ascii(target) } },
    ]),
    ...bodies.map(([type, text]) =>
      spoilt(text).map((body) => ['/https://a.test/a', { method: 'POST', body, headers: { 'content-type': type } }]),
    ),
  )
  const property = fc.asyncProperty(requests, async ([path, options]) => {
    const response = await fetch(url + path, options)
    const { errors } = await response.json()
    expect(`${response.status} ${errors[0].message}`).toMatch(/^40[034] /)
  })
  await fc.assert(property, RUNS)
})
