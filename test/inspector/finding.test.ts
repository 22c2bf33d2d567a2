import { describe, expect, test } from 'vitest'
import { chromiumPath } from '../support/chromium'
import { eventually, recordingOf, setUp, textOf, useChromium } from './setting'

const AS_BROWSER = { headers: { accept: 'text/html,*/*' }, redirect: 'manual' }

test('/ leads a browser to the inspector, unless a target or a stub claims it', async () => {
  const { proxy, upstream } = await setUp()
  const locationAt = async (url) => (await fetch(url, AS_BROWSER)).headers.get('location')

  expect(await locationAt(`${proxy.url}/?token=t`)).toBe('/__swetch/?token=t')
  expect((await fetch(proxy.url)).status).toBe(404)
  proxy.stub('/other', 200)
  expect(await locationAt(proxy.url)).toBe('/__swetch/')
  proxy.stub('/', { body: 'home' })
  expect(await (await fetch(proxy.url, AS_BROWSER)).text()).toBe('home')

  const reverse = await setUp({ target: upstream.url, mode: 'live' })
  expect(await (await fetch(reverse.proxy.url, AS_BROWSER)).json()).toEqual({ count: 1 })
})

test('rows that share a URL name the fields that tell them apart', async () => {
  const { call, recordings, write } = await setUp()
  const distinctionsAt = async (path) =>
    (await recordings())
      .filter(({ url }) => url.includes(path))
      .map(({ distinction }) => distinction)
      .sort()
  const record = (path, json) => call(path, { mode: 'record', json })

  await record('/search', { kind: 'shop', q: 'tea', password: 'Zx81kQp0Lm93VbN72sTd' })
  expect(await distinctionsAt('/search')).toEqual([undefined])
  for (const rest of [{ q: 'tea', page: 2 }, { q: 'cups' }, { q: 'pots' }])
    await record('/search', { kind: 'shop', password: 'Zx81kQp0Lm93VbN72sTe', ...rest })
  expect(await distinctionsAt('/search')).toEqual([
    'body.q: "cups"',
    'body.q: "pots"',
    'body.q: "tea", body.page: 2',
    'body.q: "tea", no body.page',
  ])

  for (const end of ['cats', 'dogs']) await record('/chat', { prompt: `${'Be brief. '.repeat(30)}Tell of ${end}` })
  expect(await distinctionsAt('/chat')).toEqual(['body.prompt: …. Tell of cats"', 'body.prompt: …. Tell of dogs"'])

  for (const name of ['one.json', 'two.json']) write(name, recordingOf('http://api.test/copied'))
  expect(await distinctionsAt('/copied')).toEqual(['one.json', 'two.json'])
})

describe.skipIf(!chromiumPath)('the page', () => {
  const open = useChromium()

  test('groups the recordings by host or by test, and the arrow keys cross the groups', async () => {
    const { proxy, write } = await setUp()
    write('1.json', { ...recordingOf('http://b.test/cart'), scope: 'pays' })
    write('2.json', recordingOf('http://a.test/me'))
    write('3.json', { ...recordingOf('http://a.test/items'), scope: 'pays' })
    const { page, button } = await open(proxy, '/#recordings')
    const rowsOf = (name) => textOf(page.getByRole('group', { name, exact: true }).getByRole('option'))

    await rowsOf('a.test').toBe('GET /items 200 a.test pays | GET /me 200 a.test')
    await rowsOf('b.test').toBe('GET /cart 200 b.test pays')
    await button('By test').click()
    await rowsOf('pays').toBe('GET /items 200 a.test | GET /cart 200 b.test')
    await rowsOf('Outside any test').toBe('GET /me 200 a.test')

    for (const path of ['/items', '/cart', '/me']) {
      await page.getByRole('listbox').press('ArrowDown')
      await textOf(page.getByRole('option', { selected: true })).toContain(path)
    }
  })

  test('opens from /', async () => {
    const { proxy } = await setUp()
    const { page } = await open(proxy)

    await page.goto(proxy.url)
    await eventually(() => page.title()).toBe('swetch inspector')
  })
})
