// `npm run demo`: records the tea shop, stops its API, and replays it.
import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import server, { getRequestHash as defaultHash } from 'swetch/server'
import { startApi } from './api.mjs'
import { clearSwetchVariables } from './environment.mjs'
import { openShop } from './shop.mjs'

const heading = (text) => console.log(`\n${text}\n`)
const show = (text) => console.log(text.trimEnd().replace(/^/gm, '   '))

/** Runs `use` with the shop's requests going through a swetch server that has these options. */
async function withShop(options, use) {
  const proxy = await server({ port: 0, ...options })
  try {
    return await use(openShop({ api: api.url, server: proxy.url }))
  } finally {
    await proxy.close()
  }
}

async function browse(shop) {
  const teas = await shop.teas()
  const tins = await shop.tinsInStock('sencha')
  const brewing = await shop.brewing('sencha')

  show(`fetch   GET /teas        ${teas.map(({ name }) => name).join(', ')}`)
  show(`axios   GET /stock       ${tins} tins of Sencha`)
  show(`Apollo  query Brewing    ${brewing.minutes} min at ${brewing.celsius} °C`)
  return { teas, tins, brewing }
}

async function order(shop, tea = 'sencha') {
  const answer = await shop.order(tea, crypto.randomUUID())
  show(`fetch   POST /orders     ${answer.status}${answer.status === 201 ? ` ${answer.message}` : ''}`)
  if (answer.confirmedId)
    show(`        The app sent the id ${answer.id},\n        and got back       ${answer.confirmedId}.`)
  return answer
}

clearSwetchVariables()
// swetch explains a miss on the console. Here that is part of the story.
console.warn = show

const startedIn = process.cwd()
const folder = mkdtempSync(join(tmpdir(), 'swetch-demo-'))
process.chdir(folder)
process.on('exit', () => {
  process.chdir(startedIn)
  rmSync(folder, { recursive: true, force: true })
})

const api = await startApi(0)

heading(`1. Record a tea shop's app against its API, at ${api.url}.`)
const recorded = await withShop({ mode: 'record' }, async (shop) => ({
  browsed: await browse(shop),
  ordered: await order(shop),
}))

heading('2. Stop the API, and replay.')
await api.close()
assert.deepEqual(await withShop({ mode: 'replay' }, browse), recorded.browsed)
show('The app saw the same both times.')

heading('3. Each recording is a file to read, edit and commit.')
const files = readdirSync('.swetch', { recursive: true }).map((path) => join('.swetch', path))
const file = files.find((path) => /stock.*\.json$/.test(path))
show(`${file}\n${readFileSync(file, 'utf8')}`)

heading('4. Order again. The id and the time are new, and the same recording answers with the new id.')
const again = await withShop({ mode: 'replay' }, order)
assert.notEqual(again.id, recorded.ordered.id)
assert.equal(again.confirmedId, again.id)

heading('5. Order another tea. That is a real change, so it is a miss, and swetch says why.')
assert.equal((await withShop({ mode: 'replay' }, (shop) => order(shop, 'rooibos'))).status, 404)

heading('6. A custom getRequestHash owns the key. This one leaves out the body, so any order gets that answer.')
const getRequestHash = (url, init) => defaultHash(url, { ...init, body: undefined })
assert.equal((await withShop({ mode: 'replay', getRequestHash }, (shop) => order(shop, 'rooibos'))).status, 201)

heading('Next: `npm run dev` serves this app as a page. Its code is in examples/app.')
