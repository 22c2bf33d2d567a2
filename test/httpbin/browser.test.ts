import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { chromiumPath, launchChromium } from '../support/chromium'
import { startUpstream } from '../support/world'
import { sharedHttpbin } from './httpbin'

describe.skipIf(!chromiumPath)('from a page in Chromium', () => {
  const httpbin = sharedHttpbin()
  let browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  async function openApp(openPage?) {
    const app = await startUpstream((response) => response.writeHead(200, { 'content-type': 'text/html' }).end())
    const page = openPage ?? (await browser.newPage())
    await page.goto(app.url)
    return page
  }

  test('every image decodes to a white square on teal, and the XML parses', async () => {
    const page = await openApp()
    for (const path of ['/image', '/image/png', '/image/jpeg', '/image/webp', '/image/svg']) {
      const seen = await page.evaluate(async (src) => {
        const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src })
        await image.decode()
        const canvas = new OffscreenCanvas(32, 32).getContext('2d')
        canvas.drawImage(image, 0, 0)
        const redAt = (place) => canvas.getImageData(place, place, 1, 1).data[0]
        return { size: [image.width, image.height], isEdgeDark: redAt(1) < 50, isMiddleLight: redAt(16) > 220 }
      }, httpbin.url + path)
      expect(seen, path).toEqual({ size: [32, 32], isEdgeDark: true, isMiddleLight: true })
    }

    const note = await page.evaluate(async (url) => {
      const xml = new DOMParser().parseFromString(await (await fetch(url)).text(), 'application/xml')
      return (xml.querySelector('parsererror') ?? xml.querySelector('note')).textContent
    }, `${httpbin.url}/xml`)
    expect(note).toBe('Green & steamed')
  })

  test('the browser caches /cache/60, for each origin that asks', async () => {
    const page = await openApp()
    const countSeenFor = (count) =>
      page.evaluate(
        async ([url, count]) => (await (await fetch(url, { headers: { count } })).json()).headers.Count,
        [`${httpbin.url}/cache/60`, count],
      )
    expect([await countSeenFor('1'), await countSeenFor('2')]).toEqual(['1', '1'])

    await openApp(page)
    expect(await countSeenFor('3')).toBe('3')
  })
})
