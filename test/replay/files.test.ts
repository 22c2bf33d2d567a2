import { readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import fc from 'fast-check'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { cassette, jsonAt, outcomeOf, post, textAt } from '../support/ways'
import {
  captureWarnings,
  filesIn,
  JSON_TYPE,
  ROOT,
  sendJson,
  startEmbedded,
  startUpstream,
  temporaryFolder,
} from '../support/world'

const BODY = '{"id": 9007199254740993, "price": 1.10, "name": "Zo\\u00eb", "tags": ["a\\/b", "é"]}\n'
const fitsSchema = new Ajv({ strict: false }).compile(
  JSON.parse(readFileSync(join(ROOT, 'docs/recording.schema.json'), 'utf8')),
)

/** One recording of `BODY`, with its path and text. */
async function recorded() {
  const upstream = await startUpstream((response) => response.writeHead(200, JSON_TYPE).end(BODY))
  const url = `${upstream.url}/Users/7`
  const tape = cassette()
  await tape.record(textAt(url))
  const [[name, text]] = Object.entries(filesIn(tape.dataDirectory))
  return { ...tape, upstream, url, name, text, path: join(tape.dataDirectory, name) }
}

test('a recording is indented JSON under host and path, named for its method', async () => {
  const { name, text, url } = await recorded()
  expect(name).toMatch(/^127\.0\.0\.1_\d+\/users\/7\/get-[\da-f]{16}\.json$/)
  expect(text).toBe(`{
  "version": 1,
  "request": {
    "method": "GET",
    "url": "${url}",
    "headers": {}
  },
  "responses": [
    {
      "status": 200,${/\n +"delay".*/.exec(text)?.[0] ?? ''}
      "headers": {
        "content-type": "application/json"
      },
      "json": {
        "id": 9007199254740993,
        "price": 1.10,
        "name": "Zo\\u00eb",
        "tags": [
          "a\\/b",
          "é"
        ]
      },
      "spacing": {"colon":" ","comma":" ","end":"\\n","numbers":{"7":"1.10"}}
    }
  ]
}
`)
})

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['comments', (text) => `// top\n${text.replace('"price"', '/* net */ "price"')}`],
  ['trailing commas', (text) => text.replace(/(["\]}])(\n *[\]}])/g, '$1,$2')],
  ['Prettier', (text) => format(text, { parser: 'json', useTabs: true })],
])('a file saved with %s replays the same bytes, and recording again leaves it alone', async (_, save) => {
  const { path, text, url, replay, record } = await recorded()
  const saved = Buffer.from(await save(text))
  writeFileSync(path, saved)

  expect(await replay(textAt(url))).toBe(BODY)
  await record(textAt(url))
  expect(readFileSync(path)).toEqual(saved)
})

test('Prettier cannot change how a number is spelt in a replay', async () => {
  const numbers = '[1.0,1.00,1.50,1E5,1e+5,1e05,1e-05,1.0e0,1e00,-0,0.0,1.50E+10,5e-0,100,1e10]'
  const upstream = await startUpstream((response) => response.end(numbers))
  const { record, replay, dataDirectory } = cassette()
  await record(textAt(upstream.url))

  const [[name, text]] = Object.entries(filesIn(dataDirectory))
  writeFileSync(join(dataDirectory, name), await format(text, { parser: 'json' }))
  expect(await replay(textAt(upstream.url))).toBe(numbers)
})

test('a hand edit, and a deletion, take effect with no restart', async () => {
  captureWarnings()
  const { path, text, url, replay } = await recorded()
  await replay(async (fetch) => {
    await textAt(url)(fetch)
    writeFileSync(path, text.replace('"price": 1.10', '"price": 2, "sale": true'))
    await expect.poll(() => jsonAt(url)(fetch), { timeout: 10_000 }).toMatchObject({ price: 2, sale: true })
    rmSync(path)
    await expect.poll(() => outcomeOf(fetch(url)), { timeout: 10_000 }).toBe('miss')
  })
})

test('more answers than memory holds replay exactly, and their edits take effect too', async () => {
  const bodyOf = (path) => `${path} ${'é'.repeat(200_000)}`
  const upstream = await startUpstream((response, { url }) => response.writeHead(200, { etag: url }).end(bodyOf(url)))
  const paths = Array.from({ length: 100 }, (_, index) => `/${index}`)
  const { record, replay, dataDirectory } = cassette()
  const askAll = async (fetch) => {
    for (const path of paths) {
      const response = await fetch(upstream.url + path)
      expect([response.headers.get('etag'), (await response.text()) === bodyOf(path)]).toEqual([path, true])
    }
  }
  await record(askAll)

  await replay(async (fetch) => {
    for (const _ of [1, 2, 3]) await askAll(fetch)
    const [name, text] = Object.entries(filesIn(dataDirectory)).find(([path]) => path.includes('/99/'))
    writeFileSync(join(dataDirectory, name), text.replace('"status": 200', '"status": 201'))
    await expect.poll(async () => (await fetch(`${upstream.url}/99`)).status, { timeout: 10_000 }).toBe(201)
  })
})

describe('a broken file', () => {
  test.each([
    [
      'a merge conflict',
      (text) => text.replace('  "request"', '<<<<<<< HEAD\n  "request"'),
      ':3: it has an unresolved merge conflict',
    ],
    ['a newer format', (text) => text.replace('"version": 1', '"version": 3'), ':2 has format version 3'],
    ['a missing comma', (text) => text.replace('"GET",', '"GET"'), ':5: it is not valid JSON (comma expected)'],
    ['a wrong type', (text) => text.replace('200', '"OK"'), ':10: "responses.0.status" must be a number'],
    [
      'a misspelt member',
      (text) => text.replace('"status": 200', '"status": 200, "jsno": 1'),
      ':10: "responses.0.jsno" is not part of the format',
    ],
    ['a line break in a header', (text) => text.replace('application/json', 'a\\r\\nb: c'), 'must be one line'],
    [
      'a body file elsewhere',
      (text) => text.replace('"headers": {}', '"file": "../x"'),
      ':6: "request.file" must be the name of a file beside',
    ],
    [
      'a missing body file',
      (text) => text.replace('"headers": {}', '"file": "gone.bin"'),
      ':6: its body file gone.bin is missing',
    ],
    ['Latin-1', (text) => Buffer.from(text, 'latin1'), 'save it as UTF-8'],
    ['nothing in it', () => '', ':1: it is not valid JSON'],
  ])('with %s gives a 500 that names file and line, and harms no other request', async (_, spoil, problem) => {
    captureWarnings()
    const { path, text, url, replay, record } = await recorded()
    await record(textAt(`${url}?other`))
    writeFileSync(path, spoil(text))

    await replay(async (fetch) => {
      const response = await fetch(url)
      const [{ message }] = (await response.json()).errors
      expect([response.status, response.headers.get('x-swetch')]).toEqual([500, 'error'])
      expect(message).toContain(path)
      expect(message).toContain(problem)
      expect([await outcomeOf(fetch(`${url}?other`)), await outcomeOf(fetch(`${url}?new`))]).toEqual(['hit', 'miss'])
    })
  })

  test('is mended by recording again, unless its format is newer', async () => {
    captureWarnings()
    const { path, text, url, record, replay } = await recorded()
    writeFileSync(path, '<<<<<<<')
    await record(textAt(url))
    expect(await replay(textAt(url))).toBe(BODY)

    const newer = text.replace('"version": 1', '"version": 3')
    writeFileSync(path, newer)
    expect(await record(textAt(url))).toContain('Upgrade swetch')
    expect(readFileSync(path, 'utf8')).toBe(newer)
  })

  test('cannot serve another file through a link', async () => {
    captureWarnings()
    const { path, url, text, replay } = await recorded()
    const outside = join(temporaryFolder(), 'private.txt')
    writeFileSync(outside, 'private')
    symlinkSync(outside, join(path, '../link.bin'))
    writeFileSync(path, JSON.stringify({ ...JSON.parse(text), responses: [{ status: 200, file: 'link.bin' }] }))
    expect(await replay(textAt(url))).toContain('link.bin is not a plain file')
  })
})

test.each([undefined, 'a scope'])('recording an unchanged API again changes no file (scope: %s)', async (scope) => {
  const upstream = await startUpstream((response, { count, url }) => {
    const headers = {
      'x-request-id': `r${count}`,
      'x-ratelimit-remaining': 99 - count,
      'server-timing': `db;dur=${count}`,
      'cf-ray': count,
      'original-request': `req_${count}`,
      'set-cookie': [`sid=s${count}; Expires=Fri, 01 Jan 210${count % 10} 00:00:00 GMT`, `AWSALB=${count}`],
    }
    if (url === '/image') response.writeHead(200, headers).end(Buffer.alloc(2 << 20))
    else sendJson(response, { access_token: `token-${count}` }, 200, headers)
  })
  const { record, dataDirectory } = cassette(undefined, { scope, match: { ignoreBody: ['at'] } })
  const app = async (fetch) => {
    for (const path of ['/', '/image', '/']) await textAt(upstream.url + path, post({ at: Math.random() }))(fetch)
  }
  const state = () =>
    Object.entries(filesIn(dataDirectory)).map(([name, text]) => [
      name,
      text.slice(0, 5000),
      scope ?? statSync(join(dataDirectory, name)).mtimeMs,
    ])

  await record(app)
  const before = state()
  await record(app)
  expect(state()).toEqual(before)
})

test('a binary body goes in a file beside its recording, and goes when that is replaced', async () => {
  const upstream = await startUpstream((response, { count }) =>
    response.writeHead(200, { 'content-type': 'image/png' }).end(Buffer.from([0, count])),
  )
  const { record, dataDirectory } = cassette()
  await record(textAt(upstream.url))
  await record(textAt(upstream.url))

  const bodies = Object.entries(filesIn(dataDirectory)).filter(([name]) => !name.endsWith('.json'))
  expect(bodies).toEqual([[expect.stringMatching(/\/get-\w+\.\w+\.png$/), '\0\u0002']])
})

test('whatever a hook returns becomes a safe and distinct name', async () => {
  const names = [
    '../../up',
    '/abs',
    'C:\\x',
    'nul',
    'NUL',
    'nul.txt',
    'a.',
    'a ',
    'A',
    'a',
    'é',
    '\0',
    '.git',
    '_scopes',
    'x'.repeat(300),
    'https://a.example/b?c=d',
  ]
  const upstream = await startUpstream((response, { count }) => response.end(String(count)))
  const nameOf = (_, init) => names[init.headers['x-name']]
  const folder = temporaryFolder()
  const options = { dataDirectory: join(folder, 'data'), getRequestHash: nameOf, getRelativeResourceDirectory: nameOf }
  const askAll = ({ fetch }) =>
    Promise.all(names.map((_, index) => textAt(upstream.url, { headers: { 'x-name': index } })(fetch)))

  const answers = await askAll(startEmbedded({ ...options, mode: 'record' }))
  expect(await askAll(startEmbedded(options))).toEqual(answers)

  const paths = Object.keys(filesIn(folder))
  expect(paths).toEqual(names.map(() => expect.stringMatching(/^data(\/[a-z\d]([a-z\d_.-]*[a-z\d])?)+\.json$/)))
  expect(paths.filter((path) => path.length > 180 || /\/nul[./]/.test(path))).toEqual([])
})

test('any bytes survive saving and loading, in a file that fits the schema', async () => {
  const gap = fc.constantFrom('', '', ' ', '\n', '\t', '\r\n  ', '\n    ')
  const spacedJson = fc
    .tuple(fc.array(fc.jsonValue()), fc.infiniteStream(gap))
    .map(([value, gaps]) =>
      JSON.stringify(value).replace(/"(\\.|[^"])*"|[[\]{},:]/g, (token) => gaps.next().value + token),
    )
  const indentedJson = fc
    .tuple(fc.array(fc.jsonValue()), fc.constantFrom(0, 2, '\t'))
    .map(([value, indent]) => JSON.stringify(value, null, indent))
  const text = fc.oneof(spacedJson, indentedJson, fc.string({ unit: 'binary' }))
  const events = fc
    .array(fc.oneof(text, fc.constantFrom('data: ', '\n', '\n\n', '\r\n\r\n', '\r')))
    .map((pieces) => pieces.join(''))
  const bytes = fc.oneof(fc.uint8Array(), text, events).map((content) => Buffer.from(content))
  const type = fc.constantFrom(
    'application/json',
    'text/plain',
    'text/event-stream',
    'application/x-ndjson',
    'multipart/mixed; boundary=a',
  )

  const upstream = await startUpstream((response, { body, headers }) =>
    response.writeHead(200, { 'content-type': headers['content-type'] }).end(body),
  )
  const dataDirectory = temporaryFolder()
  const [recorder, player] = ['record', 'replay'].map((mode) => startEmbedded({ dataDirectory, mode }))

  const property = fc.asyncProperty(bytes, type, async (body, contentType) => {
    const ask = async ({ fetch }) =>
      Buffer.from(
        await (
          await fetch(upstream.url, {
            method: 'POST',
            body,
            headers: { 'content-type': contentType, 'x-case': number },
          })
        ).arrayBuffer(),
      )
    const number = upstream.seen.length
    expect([await ask(recorder), await ask(player)]).toEqual([body, body])
  })
  await fc.assert(property, { seed: 20_261_220, numRuns: 400 })

  const files = Object.entries(filesIn(dataDirectory)).filter(([name]) => name.endsWith('.json'))
  expect(files).toHaveLength(400)
  expect(files.filter(([, file]) => !fitsSchema(JSON.parse(file)))).toEqual([])
})
