import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { chromiumPath } from '../support/chromium'
import { ROOT } from '../support/world'
import { startApi, startWorld } from './support/api'
import { platforms } from './support/platforms'

const { openPage, sharedPage } = platforms()

describe('the browser bundle', () => {
  // For a browser, esbuild fails on any Node import.
  const bundle = (entry) =>
    build({
      entryPoints: { main: join(ROOT, entry) },
      external: ['axios', '@apollo/client'],
      ...{ bundle: true, splitting: true, minify: true, format: 'esm', platform: 'browser' },
      ...{ outdir: 'out', write: false, metafile: true },
    })

  test('of the fetch shim is under 4 KB gzipped, without what loads only when it is needed', async () => {
    const { outputFiles } = await bundle('dist/index.js')
    const loaded = outputFiles
      .filter(({ path }) => !/(fallback|integrity)-[\w-]+\.js$/.test(path))
      .map(({ text }) => text)

    expect(loaded).toHaveLength(outputFiles.length - 2)
    expect(gzipSync(loaded.join('')).length).toBeLessThan(4096)
  })

  test.each(['index', 'axios', 'apollo'])('of %s imports nothing of Node', async (entry) => {
    const { metafile } = await bundle(`dist/${entry}.js`)
    const imports = Object.values(metafile.inputs).flatMap((input) => input.imports)
    const foreign = imports.filter(({ path }) => !/dist\/[\w-]+\.js$|^axios$|^@apollo\/client\//.test(path))
    expect(foreign).toEqual([])
  })
})

describe.runIf(chromiumPath)('in a page', () => {
  test("the browser's cache never answers", async () => {
    const { api, record } = await startWorld()
    const page = await sharedPage()

    const counts = await page.evaluate(
      async ([options, url]) => {
        const client = driver.axios.create()
        client.interceptors.request.use(driver.axiosInterceptor(options))
        const counts = []
        for (const way of ['xhr', 'xhr', 'fetch', 'fetch']) counts.push((await client.get(url, { adapter: way })).data)
        for (const cache of ['default', 'force-cache'])
          counts.push(await (await driver.swetch(options)(url, { cache })).json())
        return counts
      },
      [record, `${api.url}/count`],
    )
    expect(counts).toEqual([1, 2, 3, 4, 5, 6])
    expect(api.seen.filter(({ headers }) => headers['if-none-match'])).toEqual([])
  })

  test("fetch shows what the browser's own does", async () => {
    const { api, record } = await startWorld()
    const page = await openPage(`${api.url}/page`)

    const [native, shimmed] = await page.evaluate(async (options) => {
      const cases = [
        () => ['echo?a=1#part'],
        () => [new Request('/echo', { method: 'PUT', body: new Blob(['é'], { type: 'text/x' }) })],
        () => ['/echo', { method: 'POST', body: 'bye', keepalive: true }],
        () => ['/echo', { method: 'PROPFIND' }],
        () => ['/redirect?to=/echo'],
        () => ['/redirect?to=/echo', { redirect: 'manual' }],
        () => ['/redirect?to=/echo', { redirect: 'error' }],
        () => ['/status?code=305', { redirect: 'manual' }],
        () => ['/status?code=305'],
        () => ['/echo', { integrity: 'sha256-AAAA' }],
        () => ['/echo', { signal: AbortSignal.abort() }],
        () => ['data:,hello'],
      ]
      const observe = async (send, make) => {
        try {
          const response = (await send(...make())).clone()
          const { status, ok, type, url, redirected } = response
          return {
            status,
            ok,
            type,
            url,
            redirected,
            to: response.headers.get('location'),
            text: await response.text(),
          }
        } catch (error) {
          return error.name
        }
      }
      return Promise.all(
        [fetch, driver.swetch(options)].map((send) => Promise.all(cases.map((make) => observe(send, make)))),
      )
    }, record)
    expect(shimmed).toEqual(native)
  })

  test('relative URLs resolve against the base element', async () => {
    const { api, record } = await startWorld()
    const page = await openPage()

    await page.evaluate(
      async ([options, href]) => {
        document.head.append(Object.assign(document.createElement('base'), { href }))
        for (const client of ['fetch', 'axios xhr', 'axios fetch', 'apollo'])
          await driver.ask(client, options, { url: 'graphql' })
      },
      [record, `${api.url}/`],
    )
    expect(api.seen.map(({ url }) => url)).toEqual(Array(4).fill('/graphql'))
  })

  test.each([
    ['fetch', 'same-origin', 'Ada'],
    ['fetch', 'omit', 'stranger'],
    ['apollo', 'same-origin', 'Ada'],
    ['axios xhr', 'omit', 'Ada'],
    ['axios fetch', 'same-origin', 'Ada'],
    ['axios fetch', 'omit', 'stranger'],
  ])("%s with credentials %s signs in to the page's own origin as %s", async (client, credentials, greet) => {
    const { api, record, replay } = await startWorld()
    const page = await openPage(`${api.url}/page`)
    const ask = (options, url) =>
      page.evaluate((values) => driver.ask(...values), [client, options, { url, credentials }])

    for (const options of [record, replay]) {
      await ask(options, '/sign-in')
      expect(await ask(options, '/me')).toMatchObject({ body: { data: { greet } } })
      await api.close()
    }
  })

  describe.each(['xhr', 'fetch'])("axios's %s adapter", (adapter) => {
    async function pageWithClient(url, options) {
      const page = await openPage(url)
      await page.evaluate(
        ([adapter, options]) => {
          globalThis.client = driver.axios.create({ adapter })
          client.interceptors.request.use(driver.axiosInterceptor(options))
        },
        [adapter, options],
      )
      return page
    }

    test('sends the XSRF header by the real URL', async () => {
      const [{ api, record }, other] = await Promise.all([startWorld(), startApi()])
      const page = await pageWithClient(`${api.url}/page`, record)
      await page.context().addCookies([{ name: 'XSRF-TOKEN', value: 'a%20b', url: api.url }])

      await page.evaluate(async (away) => {
        await client.get('/echo')
        await client.get('/echo', { withXSRFToken: false })
        await client.get(away)
        await client.get(away, { withXSRFToken: true })
      }, `${other.url}/echo`)
      const sent = [...api.seen, ...other.seen].filter(({ url }) => url === '/echo')
      expect(sent.map(({ headers }) => headers['x-xsrf-token'])).toEqual(['a b', undefined, undefined, 'a b'])
    })

    test('uploads a form with progress, downloads a blob, and times out', async () => {
      const { api, record } = await startWorld()
      const page = await pageWithClient(undefined, { ...record, origin: api.url })

      const seen = await page.evaluate(async () => {
        const form = new FormData()
        form.append('file', new File(['content'], 'a.txt'))
        const { promise: progress, resolve: onUploadProgress } = Promise.withResolvers()
        const { data: echo } = await client.post('/echo', form, { onUploadProgress })
        const { data: blob } = await client.get('/bytes', { responseType: 'blob' })
        const { code, config } = await client.get('/hang', { timeout: 50 }).catch((error) => error)
        return { echo, loaded: (await progress).loaded, bytes: [...(await blob.bytes())], code, url: config.url }
      })
      expect(seen).toMatchObject({
        bytes: [0, 255, 128],
        code: adapter === 'xhr' ? 'ECONNABORTED' : 'ETIMEDOUT',
        url: '/hang',
      })
      expect(seen.echo.body).toContain(`--${seen.echo.type.split('boundary=')[1]}--`)
      expect(seen.echo.body).toContain('filename="a.txt"')
      expect(seen.loaded).toBeGreaterThan(0)
    })
  })
})
