import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, runCli, sendJson, startUpstream } from '../support/world'
import { project } from './project'

const run = (cwd, values, env?) => runCli(['run', ...values], { cwd, env })

test('the summary names what was masked and what may be a secret, never a value, and then the pairs', async () => {
  const upstream = await startUpstream((response) => sendJson(response, { access_token: 'b5Jq8ZtW2nXv7KdR4mYc' }))
  const partner = 'Zx81Kq7Lm2Vw9Rt4Hn6P'
  const cwd = project({
    'app.mjs': `
      const body = JSON.stringify({ id: crypto.randomUUID(), password: 'open sesame' })
      await fetch('${upstream.url}', { method: 'POST', headers: { 'x-partner': '${partner}' }, body })`,
  })
  const { stderr } = await run(cwd, ['--record', 'node', 'app.mjs'])

  expect(stderr).toContain('masked as secrets: access_token, password')
  expect(stderr).toContain("secrets: { keep: ['access_token'] }")
  expect(stderr).toMatch(/from no response: header\.x-partner\n/)
  expect(stderr).not.toMatch(new RegExp(`b5Jq8|sesame|${partner}`))
  expect((await run(cwd, ['node', 'app.mjs'])).stderr).toMatch(
    /fresh value in body\.id: [\da-f-]{36} is now [\da-f-]{36}/,
  )

  const warned = await runCli(['verify'], { cwd })
  expect(warned).toMatchObject({ code: 0, stdout: expect.stringMatching(/warning +header\.x-partner in /) })
  expect((await runCli(['verify', '--strict'], { cwd })).code).toBe(1)

  writeFileSync(join(cwd, 'swetch.config.mjs'), "export default { secrets: { mask: ['x-partner'] } }")
  await runCli(['verify', '--fix'], { cwd })
  expect((await runCli(['verify', '--strict'], { cwd })).code).toBe(0)
  expect(JSON.stringify(filesIn(join(cwd, '.swetch')))).not.toContain(partner)
  expect((await run(cwd, ['node', 'app.mjs'])).code).toBe(0)
})

test('test files keep their own histories, and recording one again leaves the other in place', async () => {
  const upstream = await startUpstream((response, { count }) => response.end(String(count)))
  const testFile = (name) => `
    import { writeFileSync } from 'node:fs'
    import test from 'node:test'
    const read = async () => (await fetch('${upstream.url}')).text()
    test('reads', async () => writeFileSync('${name}.txt', [await read(), await read()].join()))`
  const cwd = project({ 'a.test.mjs': testFile('a'), 'b.test.mjs': testFile('b') })
  const seen = () => ['a', 'b'].map((name) => readFileSync(join(cwd, `${name}.txt`), 'utf8'))
  await run(cwd, ['--record', 'node', '--test'])
  await run(cwd, ['--record', 'node', '--test', 'a.test.mjs'])
  const recorded = seen()
  await upstream.close()

  expect(recorded[0]).toBe('5,6')
  for (const files of [['b.test.mjs'], ['b.test.mjs', 'a.test.mjs']]) {
    expect((await run(cwd, ['node', '--test', ...files])).code).toBe(0)
    expect(seen()).toEqual(recorded)
  }
})

test('a failure that the app handled is recorded, and replays with its code', async () => {
  const upstream = await startUpstream(() => {})
  await upstream.close()
  const cwd = project({ 'app.mjs': `await fetch('${upstream.url}').catch(({ cause }) => console.log(cause.code))` })

  for (const flags of [['--record'], []])
    expect(await run(cwd, [...flags, 'node', 'app.mjs'])).toMatchObject({ code: 0, stdout: 'ECONNREFUSED\n' })
  expect((await runCli(['ls'], { cwd })).stdout).toContain('failed')
})

test('the digest of a random value is fresh, and the digest of other content is not', async () => {
  const upstream = await startUpstream((response, { url }) => response.end(url))
  const cwd = project({
    'app.mjs': `
      import { createHash, randomUUID } from 'node:crypto'
      const digestOf = (text) => createHash('md5').update(text).digest('base64').replaceAll('/', '.').replaceAll('+', '_')
      for (const path of ['/made/' + digestOf('client ' + randomUUID()), '/content/' + digestOf(process.argv[2])])
        console.log((await (await fetch('${upstream.url}' + path)).text()) === path)`,
  })
  await run(cwd, ['--record', 'node', 'app.mjs', 'one'])

  expect((await run(cwd, ['node', 'app.mjs', 'one'])).stdout).toBe('true\ntrue\n')
  expect((await run(cwd, ['node', 'app.mjs', 'two'])).stdout).toBe('true\nfalse\n')
})

test('short random numbers and words in names come back', async () => {
  const upstream = await startUpstream((response, { body }) => response.end(body))
  const cwd = project({
    'app.mjs': `
      import { randomUUID } from 'node:crypto'
      // A short word of digits alone could match a random number by chance, so swetch does not take it for fresh.
      let word = ''
      while (!/[a-z]/.test(word)) word = Math.random().toString(36).slice(2, 8)
      const body = JSON.stringify({
        email: 'user' + Math.floor(100000 + Math.random() * 900000) + '@example.com',
        name: 'test-' + word,
        id: randomUUID().replaceAll('-', ''),
      })
      console.log((await (await fetch('${upstream.url}', { method: 'POST', body })).text()) === body)`,
  })

  for (const flags of [['--record'], []]) expect((await run(cwd, [...flags, 'node', 'app.mjs'])).stdout).toBe('true\n')
})
