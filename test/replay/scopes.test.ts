import { swetch } from 'swetch'
import { beforeEach, expect, test } from 'vitest'
import { cassette, textAt } from '../support/ways'
import { captureWarnings, filesIn, startSwetch, startUpstream, temporaryFolder } from '../support/world'

let upstream
let warnings
beforeEach(async () => {
  warnings = captureWarnings()
  upstream = await startUpstream((response, { count, headers }) =>
    response.writeHead(Number(headers['x-request-id'] ?? 200)).end(String(count)),
  )
})

const times = (count, init?) => async (fetch) => {
  const answers = []
  while (answers.length < count) answers.push(await textAt(upstream.url, init)(fetch))
  return answers.join(' ')
}

test('outside a scope the latest answer is the only one, and a changing one warns once', async () => {
  const { record, replay } = cassette()
  await record(times(3))
  expect(await replay(times(2))).toBe('3 3')
  expect(warnings).toEqual([expect.stringContaining('record in a scope')])
})

test('where only a credential differed, the warning suggests match.credentials', async () => {
  await cassette().record(async (fetch) => {
    for (const user of ['a', 'b']) await times(1, { headers: { authorization: user } })(fetch)
  })
  expect(warnings).toEqual([expect.stringContaining('match.credentials')])
})

test('in a scope repeats keep their order, the last repeats, and recording again replaces them', async () => {
  const { record, replay } = cassette(undefined, { scope: 'poll' })
  await record(times(3))
  expect(await replay(times(4))).toBe('1 2 3 3')
  await record(times(2))
  expect(await replay(times(3))).toBe('4 5 5')
})

test('`auto` replays a sequence, then asks the upstream and appends', async () => {
  const { auto, replay } = cassette(undefined, { scope: 'poll' })
  expect([await auto(times(2)), await auto(times(4)), await replay(times(5))]).toEqual(['1 2', '1 2 3 4', '1 2 3 4 4'])
})

test('a scope falls back on unscoped recordings, and not on another scope', async () => {
  const { record, replay } = cassette()
  await record(times(1), { scope: 'other' })
  expect(await replay(times(1), { scope: 'mine' })).toContain('No recording')
  await record(times(1))
  expect(await replay(times(2), { scope: 'mine' })).toBe('2 2')
})

test('in a scope a failure replaces a success, with a warning', async () => {
  const { record, replay } = cassette(undefined, { scope: 'retry' })
  await record(times(1))
  await record(times(1, { headers: { 'x-request-id': '503' } }))
  expect(await replay(async (fetch) => (await fetch(upstream.url)).status)).toBe(503)
  expect(warnings).toEqual([expect.stringContaining('answered 503')])
})

test('clients of a scope share its position, until the mode or the run changes', async () => {
  const { url: server } = await startSwetch({ dataDirectory: temporaryFolder() })
  const client = (mode) => swetch({ server, mode, scope: 'shared/ünï code' })
  const inRun = (run) => times(1, { headers: { 'x-swetch-run': run } })(client('replay'))

  for (const _ of [1, 2, 3]) await times(1)(client('record'))
  expect([await times(1)(client('replay')), await times(1)(client('replay'))]).toEqual(['1', '2'])
  expect([await inRun('a'), await times(1)(client('replay')), await inRun('a'), await inRun('b')]).toEqual([
    '1',
    '2',
    '3',
    '1',
  ])
})

test('many scopes record and replay on one server at once, inside the data directory', async () => {
  const folder = temporaryFolder()
  const { url: server } = await startSwetch({ dataDirectory: `${folder}/data` })
  const scopes = [
    '../..',
    '/etc',
    'CON',
    'con',
    'a:b',
    'a b',
    '日本',
    '中国',
    '.',
    'x'.repeat(500),
    `${'x'.repeat(500)}y`,
  ]
  const runAll = (mode) => Promise.all(scopes.map((scope) => times(3)(swetch({ server, mode, scope }))))

  const recorded = await runAll('record')
  expect(await runAll('replay')).toEqual(recorded)
  expect(Object.keys(filesIn(folder))).toEqual(
    scopes.map(() => expect.stringMatching(/^data\/_scopes\/[a-z\d][\w-]{0,39}\/[^/]+\/get-\w+\.json$/)),
  )
})
