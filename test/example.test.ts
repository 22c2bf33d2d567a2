import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { chromiumPath, launchChromium } from './support/chromium'
import { filesIn, ROOT, startProcess, temporaryFolder } from './support/world'

const FOREIGN_ENVIRONMENT = { SWETCH_MODE: 'live', SWETCH_SCOPE: 'other', SWETCH_TOKEN: 'other' }
const READY = /is at (\S+)\n.*Ctrl-C/s
const COMMITTED = filesIn(join(ROOT, 'fixtures/app'))

/** As much of the checkout as the example needs, so that recording leaves the real one alone. */
function copyOfCheckout() {
  const folder = temporaryFolder()
  for (const path of ['package.json', 'examples/app', 'fixtures/app']) {
    cpSync(join(ROOT, path), join(folder, path), { recursive: true })
  }
  for (const path of ['dist', 'node_modules']) symlinkSync(join(ROOT, path), join(folder, path), 'junction')
  return folder
}

async function startDev(checkout, env = {}) {
  const dev = startProcess(process.execPath, ['examples/app/dev.mjs'], { cwd: checkout, env })
  const [, url] = await dev.printed(READY)
  return { ...dev, url }
}

test('the demo records, replays, gives a fresh id back, explains a miss, and leaves nothing behind', async () => {
  const folder = temporaryFolder()
  const { code, stdout, stderr } = await startProcess(process.execPath, [join(ROOT, 'examples/app/demo.mjs')], {
    cwd: folder,
    env: { ...FOREIGN_ENVIRONMENT, SWETCH_RECORD: '1', TMPDIR: folder },
  }).exited

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  const [, recording, replay, file, fresh, miss, ownKey] = stdout.split(/^\d\. /m)
  for (const run of [recording, replay]) expect(run).toMatch(/Sencha, Darjeeling, Rooibos.*14 tins.*1 min at 75 °C/s)
  expect(file).toContain('"tins": 14')
  expect(fresh).toMatch(/sent the id ([\da-f-]{36}),\s+and got back +\1/)
  expect(miss).toMatch(/No recording for POST .*body\.tea: recorded "sencha", requested "rooibos".* 404/s)
  expect(miss).not.toContain('orderedAt')
  expect(ownKey).toContain('201 One tin of Sencha is on its way.')
  expect(readdirSync(folder)).toEqual([])
})

test('the dev server takes a free port when its own is taken, and stops on a signal', async () => {
  const checkout = copyOfCheckout()
  const [first, second] = await Promise.all([startDev(checkout), startDev(checkout)])
  expect(second.url).not.toBe(first.url)

  for (const [dev, signal] of [
    [first, 'SIGINT'],
    [second, 'SIGTERM'],
  ]) {
    expect(await (await fetch(dev.url)).text()).toContain('<h1>The tea shop</h1>')
    dev.child.kill(signal)
    expect(await dev.exited).toMatchObject({ code: 0, stderr: '' })
  }
})

test('the dev server stops when npm alone gets the signal', async () => {
  const checkout = copyOfCheckout()
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const scripts = { dev: 'node examples/app/dev.mjs && echo The shell was still there.' }
  writeFileSync(join(checkout, 'package.json'), JSON.stringify({ ...manifest, scripts }))

  const npm = startProcess('npm', ['run', 'dev'], { cwd: checkout })
  const [, url] = await npm.printed(READY)
  npm.child.kill('SIGTERM')
  await npm.exited

  await expect(fetch(url)).rejects.toThrow('fetch failed')
})

describe.skipIf(!chromiumPath)('the dev page', () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  async function open(dev) {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(dev.url)
    return page
  }

  async function orderEveryTea(page) {
    for (const [name, facts] of Object.entries({
      Sencha: /€9\.50.*14 tins.*1 min at 75 °C/s,
      Darjeeling: /€12\.00.*3 tins.*3 min at 90 °C/s,
      Rooibos: /€6\.00.*27 tins.*6 min at 100 °C/s,
    })) {
      const card = page.getByRole('article').filter({ hasText: name })
      expect(await card.innerText()).toMatch(facts)
      await card.getByRole('button').click()
      await page.getByText(`201 One tin of ${name} is on its way.`).waitFor()
    }
  }

  test('replays the committed recordings with no API, and explains a miss', async () => {
    const dev = await startDev(copyOfCheckout(), { ...FOREIGN_ENVIRONMENT, SWETCH_RECORD: '0' })
    const page = await open(dev)
    await orderEveryTea(page)
    await page.getByRole('button', { name: 'never recorded' }).click()

    expect(await page.getByText('404 No recording').innerText()).toContain('requested "matcha"')
    expect(dev.output.stdout).toContain('no API running')
  })

  test('changes no file when it records an unchanged API, even on another port', async () => {
    const checkout = copyOfCheckout()
    await startDev(checkout, { SWETCH_RECORD: '1' })
    const onOtherPorts = await startDev(checkout, { SWETCH_RECORD: '1' })
    await orderEveryTea(await open(onOtherPorts))

    await onOtherPorts.printed(/recorded 201 POST/)
    expect(onOtherPorts.output.stdout).not.toContain(':4001/')
    expect(filesIn(join(checkout, 'fixtures/app'))).toEqual(COMMITTED)
  })

  test('records the same files and answers from scratch', async () => {
    const checkout = copyOfCheckout()
    const fixtures = join(checkout, 'fixtures/app')
    rmSync(fixtures, { recursive: true })
    await orderEveryTea(await open(await startDev(checkout, { SWETCH_RECORD: '1' })))

    // A busy machine makes answers slow enough for their delay to be saved.
    const withoutDelay = (name, value) => (name === 'delay' ? undefined : value)
    const answersIn = (files) =>
      Object.entries(files).map(([path, text]) => [path, JSON.parse(text, withoutDelay).responses])
    expect(answersIn(filesIn(fixtures))).toEqual(answersIn(COMMITTED))
  })
})
