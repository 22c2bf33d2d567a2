import { writeFileSync } from 'node:fs'
import { expect, test } from 'swetch/playwright'

const { API_URL } = process.env
const isReplay = !process.env.SWETCH_RECORD
const get = (page, url, init) => page.evaluate(async ([url, init]) => (await fetch(url, init)).text(), [url, init])

test.beforeEach(({ page }) => page.goto('/'))

test("the app's own server really runs, unless it is stubbed or listed", async ({ page, api }) => {
  expect(await get(page, '/random')).not.toBe(await get(page, '/random'))
  expect(await get(page, '/cookie')).toBe('own=yes')
  expect(api).not.toHaveFetched()

  api.stub('/random', { body: 'stubbed' })
  expect([await get(page, '/random'), await get(page, '/proxied')]).toEqual(['stubbed', 'as recorded'])
})

test('page and server share the order of repeats, stubs and calls', async ({ page, api }) => {
  const counts = [await get(page, `${API_URL}/count/shared`), await get(page, '/via/count/shared')]
  expect([...counts, await get(page, `${API_URL}/count/shared`)]).toEqual(['1', '2', '3'])

  api.stub('/greet/:name', ({ params }) => ({ body: `Hello, ${params.name}` }))
  expect(await get(page, '/via/greet/server')).toBe('Hello, server')
  expect(api).toHaveFetchedTimes(4)
})

test('preflights, cookies, bodies, streams and failures', async ({ page, api }) => {
  const init = { method: 'PUT', credentials: 'include', headers: { 'x-needs-preflight': 'yes' } }
  await get(page, `${API_URL}/set-cookies`, init)
  expect(await page.evaluate(() => document.cookie)).toBe('own=yes; a=1; b=2')
  await get(page, `${API_URL}/echo`, init)
  expect(api).toHaveNthFetchedWith(2, { headers: { cookie: /a=1; b=2/ } })

  await page.setContent('<input type="file">')
  await page
    .locator('input')
    .setInputFiles({ name: 'chosen.bin', mimeType: 'image/png', buffer: Buffer.from([254, 1]) })
  const echoed = await page.evaluate(async (url) => {
    const form = new FormData()
    form.append('made', new File([new Uint8Array([255, 0])], 'made.bin'))
    form.append('chosen', document.querySelector('input').files[0])
    await fetch(url, { method: 'POST', body: form })
    const response = await fetch(url, { method: 'POST', body: new Uint8Array([255, 0, 128]) })
    return [...new Uint8Array(await response.arrayBuffer())]
  }, `${API_URL}/echo`)
  expect(echoed).toEqual([255, 0, 128])
  const { made, chosen } = api.calls()[2].body
  expect([...made.content, ...chosen.content]).toEqual([255, 0, 254, 1])

  expect(await get(page, `${API_URL}/open-stream`)).toBe('data: 1\n\ndata: 2\n\n')
  api.stub('/broken', { error: 'reset' })
  await expect(get(page, `${API_URL}/broken`)).rejects.toThrow('Failed to fetch')
})

test('a file whose bytes the browser withholds is not sent empty', async ({ page, api }, testInfo) => {
  if (isReplay) return
  writeFileSync(testInfo.outputPath('disk.txt'), 'on disk')
  await page.setContent('<form><input type="file" name="file"></form>')
  await page.locator('input').setInputFiles(testInfo.outputPath('disk.txt'))
  await page.evaluate((url) => fetch(url, { method: 'POST', body: new FormData(document.forms[0]) }), `${API_URL}/echo`)

  expect(api.calls()).toMatchObject([{ outcome: 'error', message: expect.stringContaining('Give the file as bytes') }])
  api.resetCalls()
})

test('redirects, from the API and from the app, in pages, frames and popups', async ({ page, context }) => {
  const followed = await page.evaluate(async (url) => {
    const response = await fetch(url)
    return [response.url, await response.text()]
  }, `${API_URL}/hop?to=/count/moved`)
  expect(followed).toEqual([`${API_URL}/count/moved`, '1'])

  const opened = context.waitForEvent('page')
  await page.evaluate((url) => void window.open(url), `${API_URL}/hop?to=/page?popup`)
  await expect((await opened).getByRole('heading')).toHaveText('API')

  await page.setContent(`<iframe src="${API_URL}/hop?to=/page?frame"></iframe>`)
  await expect(page.frameLocator('iframe').getByRole('heading')).toHaveText('API')
  expect(await get(page.frames()[1], `${API_URL}/hop?to=/count/framed`)).toBe('1')

  await page.goto('/sign-in')
  await expect(page).toHaveURL(`${API_URL}/page`)
  await expect(page.getByRole('heading')).toHaveText('API')
})

test.describe('with a retry', () => {
  test.describe.configure({ retries: 1 })

  test('a miss of the page fails the first try only', async ({ page }, { retry }) => {
    expect([await get(page, '/via/count/retry'), await get(page, '/via/count/retry')]).toEqual(['1', '2'])
    if (isReplay && retry === 0) await get(page, `${API_URL}/count/page-miss`)
  })
})

test('a miss of the server fails the test', async ({ page }) => {
  if (isReplay) await get(page, '/via/count/server-miss')
})
