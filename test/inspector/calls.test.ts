import { describe, expect, test } from 'vitest'
import { chromiumPath } from '../support/chromium'
import { JSON_TYPE, sendJson, startSwetch } from '../support/world'
import { eventually, setUp, textOf, useChromium } from './setting'

describe.skipIf(!chromiumPath)('the list of calls', () => {
  const open = useChromium()

  test('follows the traffic, and filters it', async () => {
    const slow = []
    const { proxy, call } = await setUp({}, (response, { url }) =>
      url === '/slow' ? slow.push(response) : sendJson(response, {}, 201),
    )
    const { page, rows, button } = await open(proxy, '')
    await page.getByText('No calls yet').waitFor()

    const pending = call('/slow', { mode: 'live' })
    await textOf(rows).toContain('pending GET /slow')
    await call('/graphql', { mode: 'record', scope: 'cart', json: { query: 'query Basket { items }' } })
    await call('/nothing')
    await textOf(rows).toMatch(/^miss GET \/nothing 404 .*\| recorded POST Basket 201 \S+ cart .*\d\d:\d\d.*\| pending/)
    slow[0].end()
    await pending
    await textOf(rows.last()).toContain('live GET /slow 200')

    await button('miss 1').click()
    await textOf(rows).toMatch(/^miss[^|]*$/)
    await page.getByRole('searchbox').fill('get -NOTHING')
    await page.getByText('No call matches').waitFor()
    await button('all 1').click()
    await textOf(rows).toMatch(/^live[^|]*$/)

    await button('Clear').click()
    await page.getByText('No calls yet').waitFor()
    expect(proxy.calls()).toHaveLength(3)
  })

  test('shows JSON, events and images, and runs nothing that was recorded', async () => {
    const script = "<script>document.title='ran'</script><img src=x onerror=\"document.title='ran'\" />"
    const bodies = {
      '/json': [JSON_TYPE['content-type'], '{"id":9007199254740993,"tags":["a"]}'],
      '/events': ['text/event-stream', 'data: one\n\ndata: two\n\n'],
      '/html': ['text/html', script],
      '/svg': [
        'image/svg+xml',
        `<svg xmlns="http://www.w3.org/2000/svg" width="31" height="9">${script.replace('=x', '="x"')}</svg>`,
      ],
    }
    const { proxy, call } = await setUp({}, (response, { url }) =>
      response.writeHead(200, { 'content-type': bodies[url][0], 'x-note': script }).end(bodies[url][1]),
    )
    for (const mode of ['record', 'replay']) for (const path in bodies) await call(path, { mode })
    const form = new FormData()
    form.set('upload', new Blob([script]), 'page.html')
    await call('/form', { method: 'POST', body: form, scope: '<b>bold</b>' })
    const { page, details, choose } = await open(proxy)

    await choose('/json')
    await eventually(() => details.innerText()).toContain('{\n  "id": 9007199254740993,\n  "tags": [\n    "a"\n  ]\n}')
    await choose('/events')
    await textOf(details.getByRole('listitem')).toMatch(/data: one \| .*data: two$/)
    await choose('/html')
    await textOf(details.locator('pre')).toBe(script)
    await textOf(details).toContain(`x-note ${script}`)
    await choose('/svg')
    await eventually(() => details.getByRole('img').evaluate((image) => image.naturalWidth)).toBe(31)
    await choose('<b>bold</b>')
    await textOf(details).toContain(`upload: page.html Text, ${script.length} B Copy ${script}`)
    expect(await page.title()).toBe('(1) swetch inspector')
  })

  test('marks why a request missed, copies the setting, and records it after asking', async () => {
    const { proxy, call, upstream } = await setUp()
    const order = (at) => ({ json: { item: 'tea', at } })
    await call('/orders', { ...order('2026-03-02T09:14:07Z'), mode: 'record' })
    await call('/orders', order('2026-04-02T09:14:07Z'))
    const permissions = ['clipboard-read', 'clipboard-write']
    const { page, details, choose, button, notice } = await open(proxy, '/', { permissions })

    await choose('miss')
    await textOf(details.getByRole('insertion')).toBe('04')
    await textOf(details.getByRole('deletion')).toBe('03')
    await textOf(details.getByRole('table')).toContain('body.item "tea" "tea"')
    await button('Copy swetch.config.ts').click()
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe("match: { fresh: ['body.at'] }")

    await button('Record it').click()
    await textOf(page.getByRole('dialog')).toContain('a real POST request')
    await button('Cancel').click()
    await button('Record it').click()
    await button('Send and record').click()
    await textOf(notice).toContain('Recorded')
    expect(upstream.seen).toHaveLength(2)
    expect((await call('/orders', order('2026-04-02T09:14:07Z'))).outcome).toBe('hit')

    await details.getByText('has a recording now').getByRole('link').click()
    await textOf(details).toContain('"count": 2')
  })

  test('says that calls were dropped, and keeps its place while more come', async () => {
    const { proxy, call } = await setUp({ mode: 'live' })
    const large = { method: 'POST', body: 'a'.repeat(13 << 20) }
    for (const _ of [1, 2]) await call('/large', large)
    for (let count = 0; count < 40; count++) await call(`/n${count}`)
    const { page, rows, button } = await open(proxy)

    await page.getByText('has dropped its oldest 1 call.').waitFor()
    await button('all 41').waitFor()
    await page.getByRole('listbox').evaluate((list) => list.scrollTo(0, 1000))
    const watched = rows.filter({ hasText: '/n7' })
    const place = await watched.boundingBox()
    await call('/later')
    await button('all 42').waitFor()
    await eventually(() => watched.boundingBox()).toEqual(place)
  })

  test('lets the server close, and follows the next one on its port', async () => {
    const { proxy, call, folder } = await setUp()
    await call('/before')
    const { page, rows } = await open(proxy)
    await textOf(rows).toContain('/before')

    await proxy.close()
    await textOf(page.getByRole('alert')).toContain('reconnects by itself')
    const next = await startSwetch({ port: proxy.port, dataDirectory: folder })
    await fetch(`${next.url}/http://api.test/after`)
    await textOf(rows).toMatch(/^miss GET \/after[^|]*$/)
    expect(await page.getByRole('alert').count()).toBe(0)
  })

  test('switches the mode, with the token from its address', async () => {
    const { proxy, call } = await setUp({ token: 'open-sesame' })
    const { button } = await open(proxy, '?token=open-sesame')

    await button('auto').click()
    await eventually(() => button('auto').getAttribute('aria-pressed')).toBe('true')
    expect((await call('/a', { headers: { 'x-swetch-token': 'open-sesame' } })).outcome).toBe('recorded')
  })

  test.each([1200, 360])('works by keyboard alone, %i pixels wide', async (width) => {
    const { proxy, call } = await setUp()
    for (const path of ['/other', `/tea/${'long'.repeat(50)}`, '/tea/2']) await call(path)
    const { page, rows, details, notice } = await open(proxy, '/', { viewport: { width, height: 700 } })
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    const focused = page.locator(':focus-visible')
    await eventually(() => rows.count()).toBe(3)

    await press('/', 't', 'e', 'a', 'Enter', 'ArrowDown', 'End')
    await textOf(page.getByRole('option', { selected: true })).toContain('/tea/long')
    await press('Enter')
    await textOf(details).toContain('Why it missed')
    expect(await rows.count()).toBe(width > 800 ? 2 : 0)
    expect(await details.evaluate((pane) => pane.scrollWidth <= pane.clientWidth)).toBe(true)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)

    await press(...(width > 800 ? ['Tab'] : ['Tab', 'Tab']))
    await textOf(focused).toBe('Record it')
    await press('Enter')
    await textOf(notice).toContain('Recorded')
    await press('Escape')
    await eventually(() => focused.getAttribute('role')).toBe('listbox')
  })

  test('follows the colour scheme', async () => {
    const { page } = await open((await setUp()).proxy)
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)

    expect(await background()).toBe('rgb(255, 255, 255)')
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await background()).toBe('rgb(20, 22, 27)')
  })
})
