import { hash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { chromiumPath } from '../support/chromium'
import { filesIn, JSON_TYPE, sendJson } from '../support/world'
import { eventually, recordingOf, setUp, textOf, useChromium } from './setting'

const SECRET = 'Zx81kQp0Lm93VbN72sTd'

/** As `setUp`, with ways to open and to edit a response of the first recording. */
async function setUpEditing(options, handle) {
  const world = await setUp(options, handle)
  const routeOf = async (turn) => `recordings/${(await world.recordings())[0].id}/response?turn=${turn}`
  const opened = async (turn = 0) => world.ask('GET', await routeOf(turn))
  const edit = async (change, turn = 0) =>
    world.ask('PUT', await routeOf(turn), { json: { version: (await opened(turn)).version, ...change } })
  const fileName = () => Object.keys(filesIn(world.folder)).find((name) => name.endsWith('.json'))
  const fileText = () => readFileSync(join(world.folder, fileName()), 'utf8')
  return { ...world, opened, edit, fileName, fileText }
}

const sending = (headers, body) => (response) => response.writeHead(200, headers).end(body)

test("an edit keeps the numbers' digits and the upstream's spacing, and the next request gets it", async () => {
  const sent = '{"id": 9007199254740993, "price": 1.10, "name": "tea"}\n'
  const { call, opened, edit, fileText } = await setUpEditing({}, sending(JSON_TYPE, sent))
  await call('/item', { mode: 'record' })
  await call('/item')
  const before = fileText()

  await edit({ body: (await opened()).body.replace('tea', 'coffee') })
  expect(await call('/item')).toEqual({ outcome: 'hit', text: sent.replace('tea', 'coffee') })
  expect(fileText()).toBe(before.replace('tea', 'coffee'))
})

test('an edit leaves the comments, the layout and the other responses of a file as they are', async () => {
  const { write, edit, fileText, proxy } = await setUpEditing({ repeats: 'ordered' })
  const fileWith = (first) =>
    [
      '{ "$schema": "schema.json", "version": 2, // by hand',
      '\t"request": { "method": "GET", "url": "http://api.test/a" },',
      '\t"responses": [{',
      ...first,
      '\t}, { "status": 200, "json": [1.50,   2], "after": "post-0123456789abcdef#1" }]',
      '}',
    ].join('\r\n')
  write('a.json', fileWith(['\t\t"status": 200, // fine', '\t\t"delay": 5,', '\t\t"text": "old"']))

  await edit({ status: 404, headers: 'Content-Type: application/json', body: '{"a":1}' })
  expect(JSON.stringify(fileText())).toBe(
    JSON.stringify(
      fileWith([
        '\t\t"status": 404, // fine',
        '\t\t"delay": 5,',
        ...['\t\t"headers": {', '\t\t  "content-type": "application/json"', '\t\t},'],
        ...['\t\t"json": {', '\t\t  "a": 1', '\t\t}'],
      ]),
    ),
  )
  const response = await fetch(`${proxy.url}/http://api.test/a`)
  expect([response.status, response.statusText, await response.text()]).toEqual([404, 'Not Found', '{"a":1}'])
})

test.each([
  [{ body: '{\n  "a": 1,\n}' }, 'not valid JSON: property name expected at line 3, column 1'],
  [{ body: '{"a": 1} // why' }, 'not valid JSON'],
  [{ body: '' }, 'not valid JSON'],
  [{ body: '['.repeat(100_000) }, 'not valid JSON'],
  [{ status: 99 }, 'from 200 to 999'],
  [{ status: null }, 'from 200 to 999'],
  [{ headers: 'a: b\nno colon' }, 'Line 2 of the headers'],
  [{ headers: 'a: ☕' }, 'Line 1 of the headers'],
  [{ headers: 'content-type: text/plain; charset=latin1', body: 'café' }, 'would read it as latin1'],
  [{ version: undefined }, 'Send the "version"'],
])('a bad edit is refused, and changes nothing (%#)', async (change, message) => {
  const { call, edit, fileText } = await setUpEditing()
  await call('/a', { mode: 'record' })
  const before = fileText()

  expect(await edit(change)).toMatchObject({ httpStatus: 400, errors: [{ message: expect.stringContaining(message) }] })
  expect(fileText()).toBe(before)
})

test('a body may stop being JSON together with its type, or its status', async () => {
  const { call, edit } = await setUpEditing()
  await call('/a', { mode: 'record' })

  expect(await edit({ status: 204, body: '' })).toMatchObject({ httpStatus: 200 })
  await edit({ status: 502, headers: 'content-type: text/html', body: '<h1>Down</h1>' })
  expect((await call('/a')).text).toBe('<h1>Down</h1>')
})

test('of two edits of one version only the first is saved, and a change on disk is not overwritten', async () => {
  const { call, opened, edit, fileText, fileName, write } = await setUpEditing()
  await call('/a', { mode: 'record' })

  const { version } = await opened()
  const both = await Promise.all([edit({ version, body: '[1]' }), edit({ version, body: '[2]' })])
  expect(both.map(({ httpStatus }) => httpStatus).sort()).toEqual([200, 409])
  expect((await call('/a')).text).toBe(both[0].httpStatus === 200 ? '[1]' : '[2]')

  const second = await opened()
  write(fileName(), `// mine\n${fileText()}`)
  expect(await edit({ version: second.version, body: '[3]' })).toMatchObject({
    errors: [{ code: 'SWETCH_EDIT_CONFLICT' }],
  })
  expect(fileText()).toMatch(/^\/\/ mine/)
})

test('a secret that is typed in is masked, and the checksum follows the body', async () => {
  const sumOf = (body) => hash('md5', body, 'base64')
  const handle = sending({ ...JSON_TYPE, 'content-md5': sumOf('{}') }, '{}')
  const { call, opened, edit, folder } = await setUpEditing({}, handle)
  await call('/a', { mode: 'record' })

  const headers = `${(await opened()).headers}\nset-cookie: session=${SECRET}1; HttpOnly`
  expect(await edit({ headers, body: `{"note":"${SECRET}","access_token":"${SECRET}"}` })).toMatchObject({
    isMasked: true,
  })
  expect(JSON.stringify(filesIn(folder))).not.toContain(SECRET)
  const { text } = await call('/a')
  expect(text).toBe('{"note":"REDACTED","access_token":"REDACTED"}')
  expect((await opened()).headers).toContain(`content-md5: ${sumOf(text)}`)
})

test.each(['latest', 'ordered'])('auto mode replays an edit of what it has just recorded: %s', async (repeats) => {
  const { call, edit } = await setUpEditing({ mode: 'auto', repeats })
  await call('/a')

  await edit({ body: '{"count":7}' })
  expect(await call('/a')).toEqual({ outcome: 'hit', text: '{"count":7}' })
})

test('a sequence that has passed the edited response goes back to it', async () => {
  const { call, edit } = await setUpEditing({ repeats: 'ordered' })
  for (const mode of ['record', 'record', 'record', 'replay', 'replay']) await call('/poll', { mode })

  expect(await edit({ body: '[3]' }, 2)).toMatchObject({ isNext: false })
  expect(await edit({ body: '[1]' }, 0)).toMatchObject({ isNext: true })
  for (const text of ['[1]', '{"count":2}', '[3]']) expect((await call('/poll')).text).toBe(text)
})

test('a sequence that is being recorded keeps the edit, and goes on', async () => {
  const { call, edit } = await setUpEditing()
  for (const _ of [1, 2]) await call('/poll', { mode: 'record', scope: 's' })
  await edit({ body: '{"count":20}' }, 1)
  await call('/poll', { mode: 'record', scope: 's' })

  const counts = []
  for (const _ of [1, 2, 3]) counts.push(JSON.parse((await call('/poll', { scope: 's' })).text).count)
  expect(counts).toEqual([1, 20, 3])
})

test('a value in an edited file is still masked when it proves to be a secret', async () => {
  const { call, edit, proxy, folder, fileText } = await setUpEditing({}, (response, { url }) =>
    sendJson(response, url === '/a' ? { result: SECRET } : {}),
  )
  await call('/a', { mode: 'record' })
  await edit({ status: 201 })
  expect(fileText()).toContain(SECRET)

  await call('/b', { mode: 'record', headers: { authorization: `Bearer ${SECRET}` } })
  await proxy.flush()
  expect(JSON.stringify(filesIn(folder))).not.toContain(SECRET)
  expect(fileText()).toContain('"status": 201')
})

test('body files stay with their responses, and one that an edit replaces is removed', async () => {
  const long = 'word '.repeat(110_000)
  const { call, opened, edit, folder } = await setUpEditing({}, (response, { count }) =>
    response.end(count === 1 ? Buffer.of(0, 1, 2) : long),
  )
  for (const _ of [1, 2]) await call('/a', { mode: 'record', scope: 's' })
  const endings = () => Object.keys(filesIn(folder)).map((name) => name.split('.').at(-1))

  expect((await opened(0)).body).toBeUndefined()
  expect(await edit({ body: 'text' }, 0)).toMatchObject({ httpStatus: 400 })
  await edit({ status: 202 }, 0)
  await edit({ body: `${long}more` }, 1)
  expect(endings().sort()).toEqual(['bin', 'json', 'txt'])
  expect((await call('/a', { scope: 's' })).text).toBe('\0\x01\x02')
  expect((await call('/a', { scope: 's' })).text).toBe(`${long}more`)

  await edit({ body: 'short' }, 1)
  expect(endings().sort()).toEqual(['bin', 'json'])
})

test('an edited event stream keeps its timing and its line endings', async () => {
  const { write, opened, edit, fileText } = await setUpEditing()
  const events = [
    { delay: 5, text: 'data: {"n":1}\r\n\r\n' },
    { delay: 9, text: 'data: [DONE]\r\n\r\n' },
  ]
  write('a.json', recordingOf('http://api.test/a', { headers: { 'content-type': 'text/event-stream' }, events }))

  expect((await edit({ body: 'data: {"n":}\n\n' })).errors[0].message).toContain('Event 1')
  await edit({ body: 'data: {"n":2}\n\ndata: [DONE]\n\n' })
  expect((await opened()).body).toBe('data: {"n":2}\r\n\r\ndata: [DONE]\r\n\r\n')
  expect(JSON.parse(fileText()).responses[0].events.map(({ delay }) => delay)).toEqual([5, 9])
})

test('a frozen server, another page and a client without the token can neither edit nor add a fault', async () => {
  const cases = [
    [{ frozen: true }, {}, 'SWETCH_FROZEN'],
    [{}, { origin: 'http://localhost:3000' }, 'SWETCH_FOREIGN_ORIGIN'],
    [{ token: 'open-sesame' }, { 'x-swetch-token': '' }, 'SWETCH_NEEDS_TOKEN'],
  ]
  for (const [options, headers, code] of cases) {
    const { write, ask, recordings, opened } = await setUpEditing(options)
    write('a.json', recordingOf('http://api.test/a'))
    const json = { version: (await opened()).version, status: 500, match: '/a', effect: { kind: 'hang' } }

    for (const [method, path] of [
      ['PUT', `recordings/${(await recordings())[0].id}/response`],
      ['POST', 'faults'],
      ['DELETE', 'faults'],
    ])
      expect(await ask(method, path, { json, headers })).toMatchObject({ httpStatus: 403, errors: [{ code }] })
    expect((await opened()).status).toBe(200)
  }
})

describe.skipIf(!chromiumPath)('the editor', () => {
  const open = useChromium()

  test('edits the response that a call got, and points at a mistake', async () => {
    const { proxy, call } = await setUp()
    for (const mode of ['record', 'record', 'replay', 'replay']) await call('/poll', { mode, scope: 's' })
    const { page, choose, button, notice, details } = await open(proxy)
    const body = page.getByRole('textbox', { name: 'Body' })

    await choose('hit')
    await button('Edit response').press('Enter')
    await textOf(page.getByRole('dialog')).toContain('Edit response 2 of 2')
    await body.fill('{\n  "count": oops/\n}')
    await button('Save').click()
    await textOf(page.getByRole('alert')).toContain('line 2, column 12')
    await page.keyboard.press('Escape')
    await page.getByText('Press Esc again').waitFor()
    expect(await body.evaluate((field) => field.value.slice(field.selectionStart))).toBe('oops/\n}')

    await body.fill('{ "count": 0 }')
    await page.keyboard.press('Control+Enter')
    await textOf(notice).toContain('Saved.')
    await textOf(details).toContain('"count": 0')
    await textOf(page.locator(':focus')).toBe('Edit response')
    expect((await call('/poll', { scope: 's' })).text).toBe('{"count":0}')
  })

  test('keeps what was typed when the file changes meanwhile, and can load the new version', async () => {
    const { proxy, call, folder, fileName, fileText } = await setUpEditing()
    await call('/a', { mode: 'record' })
    const { page, choose, button, details } = await open(proxy, '/#recordings')
    const body = page.getByRole('textbox', { name: 'Body' })
    const [path, text] = [join(folder, fileName()), fileText()]

    await choose('/a')
    await button('Edit response').click()
    await body.fill('["mine"]')
    writeFileSync(path, `<<<<<<< HEAD\n${text}`)
    await textOf(details).toContain('merge conflict')
    writeFileSync(path, text.replace('"count": 1', '"count": 5'))
    await button('Save').click()
    await textOf(page.getByRole('alert')).toContain('has changed since you opened it')
    expect(await body.inputValue()).toBe('["mine"]')

    await button('Load the new version').click()
    await eventually(() => body.inputValue()).toContain('"count": 5')
  })
})
