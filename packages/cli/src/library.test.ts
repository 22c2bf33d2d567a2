// Random sequences of all that touches a library, checked against a simple model, with the cache on and off.
// LIBRARY_RUNS and LIBRARY_SEED choose more sequences, or other ones.
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Engine } from '@swetch/core/engine'
import { readWhole } from '@swetch/core/exchange'
import { resolveSettings } from '@swetch/core/options'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { exportHar } from './har/export-har'
import { importHar } from './har/import-har'
import { verify } from './upkeep/verify'

/** The app has this key of its own, puts it in a path, and only later sends it as a credential. */
const KEY = 'own7Qx9LmZ2pV8sRw4YbN6cHd1Jk'
/** The API hands this out under an ordinary name. */
const TICKET = 'tkt3Wm6Kd1Yb5Fg0JsHq2Lx7Vn4R'

const REQUESTS = {
  plain: { path: '/items' },
  query: { path: '/items?page=2' },
  image: { path: '/image' },
  keyInPath: { path: `/keys/${KEY}` },
  ticket: { path: '/ticket' },
  credentials: { path: '/me', headers: { 'x-api-key': KEY, authorization: `Bearer ${TICKET}` } },
}

let answered = 0
const upstream = createServer((request, response) => {
  const text = JSON.stringify({ number: ++answered, result: request.url === '/ticket' ? TICKET : undefined })
  // Answers overtake each other. The zero makes a body binary, and so gives it a file of its own.
  setTimeout(() => response.end(request.url === '/image' ? `${text}\0` : text), (answered * 7) % 5)
})

beforeAll(async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  await once(upstream.listen(0, '127.0.0.1'), 'listening')
})
afterAll(() => void upstream.close().closeAllConnections())

/** What the files should hold, and how far each scope has got. */
class Model {
  mode = 'record'
  saved = new Map()
  asked = new Map()

  /** Returns the number that a call is to get, 'miss', or a function that takes the upstream's. */
  call(scope, name) {
    const key = `${scope} ${name}`
    const [own, unscoped] = [this.saved.get(key), this.saved.get(` ${name}`)]
    const position = this.asked.get(key) ?? 0
    const replayed = scope && own ? own[Math.min(position, own.length - 1)] : unscoped?.[0]
    const isUsedUp = scope && own && position >= own.length
    if (scope && (own || !unscoped || this.mode === 'record')) this.asked.set(key, position + 1)
    if (this.mode === 'replay' || (this.mode === 'auto' && replayed && !isUsedUp)) return replayed?.number ?? 'miss'

    const answer = {}
    const startsOver = !scope || (this.mode === 'record' && position === 0)
    this.saved.set(key, [...(startsOver ? [] : (own ?? [])), answer])
    return (number) => Object.assign(answer, { number })
  }

  reset(scope) {
    for (const key of this.asked.keys()) if (!scope || key.startsWith(`${scope} `)) this.asked.delete(key)
  }
}

class World {
  model = new Model()
  folder = mkdtempSync(join(tmpdir(), 'swetch-library-'))
  needsCredentials = false

  constructor(cacheBytes) {
    this.settings = { ...resolveSettings({ config: false, dataDirectory: join(this.folder, 'data') }), cacheBytes }
    this.engine = new Engine({ ...this.settings, mode: 'record' })
  }

  send(name, steering) {
    const { path, headers = {} } = REQUESTS[name]
    return this.engine.handle({
      method: 'GET',
      url: `http://127.0.0.1:${upstream.address().port}${path}`,
      headers,
      ...steering,
    })
  }

  files() {
    const entries = readdirSync(this.folder, { recursive: true, withFileTypes: true })
    return entries
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .sort()
  }

  /** Makes the calls at once. Outside a scope, two that are the same would race to be the latest. */
  async calls(scope, names) {
    const calls = (scope ? names : [...new Set(names)]).map(async (name) => {
      const expected = this.model.call(scope, name)
      const { outcome, body } = await this.send(name, { scope: scope || undefined })
      const got = outcome === 'miss' ? 'miss' : Number(/"number":(\d+)/.exec(String(await readWhole(body)))?.[1])
      if (typeof expected !== 'function') return expect([name, got]).toEqual([name, expected])

      expect([name, outcome]).toEqual([name, 'recorded'])
      this.needsCredentials = true
      expected(got)
    })
    await Promise.all(calls)
  }

  async mode(mode) {
    if (mode !== this.model.mode) this.model.reset()
    this.model.mode = mode
    this.engine.setMode(mode)
  }

  async reset(scope) {
    this.model.reset(scope)
    this.engine.restart(scope || undefined)
  }

  /** The app ends each run by using its credentials, which is the first that swetch can know of them. */
  async settle() {
    if (this.needsCredentials) await this.send('credentials', { mode: 'record', scope: 'sign-out' })
    this.needsCredentials = false
    await this.engine.flush()
    const onDisk = this.files()
      .map((path) => path + readFileSync(path, 'latin1'))
      .join()
      .toLowerCase()
    expect([KEY, TICKET].filter((secret) => onDisk.includes(secret.toLowerCase()))).toEqual([])
  }

  async restart() {
    await this.settle()
    await this.engine.close()
    this.model.reset()
    this.engine = new Engine({ ...this.settings, mode: this.model.mode })
  }

  /** Gives an answer another number, or its file another name, behind the engine's back. */
  async edit(choice, renames) {
    await this.settle()
    // Nobody edits in the middle of a test, nor within one tick of the file system's clock.
    await Promise.all([this.reset(''), sleep(15)])
    const answers = [...this.model.saved].flatMap(([key, list]) => (key.endsWith('image') ? [] : list))
    const answer = answers[choice % answers.length]
    if (!answer) return

    const pattern = new RegExp(`"number": ${answer.number}\\b`)
    const path = this.files().find((file) => file.endsWith('.json') && pattern.test(readFileSync(file, 'utf8')))
    if (renames) return renameSync(path, join(path, `../by-hand-${answer.number}.json`))
    answer.number = ++answered
    writeFileSync(path, readFileSync(path, 'utf8').replace(pattern, `"number": ${answer.number}`))
  }

  async verifyFix() {
    await this.restart()
    if (this.files().length > 0)
      expect((await verify(this.settings, { fix: true })).data).toMatchObject({ findings: [] })
  }

  async exportThenImport() {
    await this.restart()
    if (this.files().length === 0) return
    const har = join(this.folder, 'all.har')
    await exportHar(this.settings, har, {})
    rmSync(this.settings.dataDirectory, { recursive: true })
    await importHar(this.settings, har, {})
  }
}

const scope = fc.constantFrom('', 'a', 'b')
const step = (name, weight, ...values) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...values) })
const steps = fc.array(
  fc.oneof(
    step('calls', 12, scope, fc.array(fc.constantFrom(...Object.keys(REQUESTS)), { minLength: 1, maxLength: 6 })),
    step('mode', 4, fc.constantFrom('record', 'replay', 'auto')),
    step('reset', 2, scope),
    step('restart', 2),
    step('edit', 2, fc.nat(), fc.boolean()),
    step('verifyFix', 1),
    step('exportThenImport', 1),
  ),
  { minLength: 5, maxLength: 30, size: 'max' },
)

test.each([
  ['on', 1 << 24],
  ['off', 0],
])(
  'with the cache %s, replay agrees with the model and no secret stays on disk',
  { timeout: 3_600_000 },
  async (_, cacheBytes) => {
    const property = fc.asyncProperty(steps, async (sequence) => {
      const world = new World(cacheBytes)
      try {
        for (const [name, ...values] of sequence) await world[name](...values)

        // A fresh process replays everything, and one more of each.
        await world.mode('replay')
        await world.restart()
        for (const name of Object.keys(REQUESTS)) {
          for (const within of ['', 'a', 'b']) {
            await world.calls(within, Array((world.model.saved.get(`${within} ${name}`)?.length ?? 0) + 1).fill(name))
          }
        }
      } finally {
        await world.engine.close()
        rmSync(world.folder, { recursive: true })
      }
    })
    const { LIBRARY_RUNS = 30, LIBRARY_SEED = 20_261_221 } = process.env
    await fc.assert(property, { seed: Number(LIBRARY_SEED), numRuns: Number(LIBRARY_RUNS) })
  },
)
