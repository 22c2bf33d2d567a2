import { describe, expect, test } from 'vitest'
import { chromiumPath } from '../support/chromium'
import { filesIn } from '../support/world'
import { eventually, recordingOf, setUp, textOf, useChromium } from './setting'

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64')

describe.skipIf(!chromiumPath)('the list of recordings', () => {
  const open = useChromium()

  test('draws a screenful of 10,000, and finds any of them', async () => {
    const { proxy, write } = await setUp()
    for (let count = 10_000; count < 20_000; count++)
      write(`api/${count}.json`, recordingOf(`http://api.test/items/${count}`, { text: `item ${count}` }))
    const { page, rows, details, button } = await open(proxy, '/#recordings')

    await button('all 10,000').waitFor()
    await page.getByRole('listbox').press('End')
    await textOf(details).toContain('item 19999')
    await textOf(rows.last()).toContain('/items/19999')
    expect(await rows.count()).toBeLessThan(50)

    await page.getByRole('searchbox').fill('items/14321')
    await textOf(rows).toBe('GET /items/14321 200 api.test')
  })

  test('shows each response of a sequence, and broken and old files, as they appear', async () => {
    const { proxy, call, write } = await setUp()
    const { page, details, choose, button } = await open(proxy, '/#recordings')
    await page.getByText('No recordings yet').waitFor()

    for (const _ of [1, 2]) await call('/poll', { mode: 'record', scope: 'cart' })
    write('get-0123456789abcdef.json', '{\n<<<<<<< HEAD\n')
    write(`users/${'a'.repeat(40)}.json`, { headers: {}, body: { from: 'long ago' } })

    await choose('2 responses')
    await button('#2 200').click()
    await textOf(details).toContain('"count": 2')
    await choose('broken')
    await textOf(details).toMatch(/Cannot read the recording \S+0123456789abcdef.json:2/)
    await choose('aaaa')
    await textOf(details).toMatch(/swetch 3.*"from": "long ago"/)
    expect(await button('Record again').count()).toBe(0)
  })

  test('records again, and deletes with the body file after asking', async () => {
    const { proxy, call, folder } = await setUp({}, (response, { count }) =>
      response.writeHead(200, { 'content-type': 'image/gif', 'x-count': count }).end(PIXEL),
    )
    await call('/pixel', { mode: 'record' })
    const { page, details, choose, button } = await open(proxy, '/#recordings')

    await choose('/pixel')
    await eventually(() => details.getByRole('img').evaluate((image) => image.naturalWidth)).toBe(1)
    await textOf(details).toContain(Object.keys(filesIn(folder)).find((name) => name.endsWith('.json')))
    await button('Record again').click()
    await textOf(details).toContain('x-count 2')

    await button('Delete').click()
    await textOf(page.locator('dialog :focus')).toBe('Cancel')
    await page.keyboard.press('Escape')
    await page.reload()
    await textOf(details).toContain('x-count 2')
    expect(Object.keys(filesIn(folder))).toHaveLength(2)

    await button('Delete').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await page.getByText('No recordings yet').waitFor()
    expect(filesIn(folder)).toEqual({})
    expect((await call('/pixel')).outcome).toBe('miss')
  })

  test('offers no change on a frozen server', async () => {
    const { proxy, call, write, upstream } = await setUp({ frozen: true })
    write('a.json', recordingOf(`${upstream.url}/a`))
    await call('/b')
    const { page, details, choose } = await open(proxy)
    const changes = page.getByRole('button', { name: /record|delete|auto|live/i })

    await choose('miss')
    await details.getByRole('table').waitFor()
    await page.getByText('Frozen').waitFor()
    expect(await changes.count()).toBe(0)

    await details.getByRole('link').click()
    await textOf(details).toContain('Response 200')
    expect(await changes.count()).toBe(0)
  })
})
