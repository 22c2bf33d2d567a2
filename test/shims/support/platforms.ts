import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, onTestFinished } from 'vitest'
import { launchChromium } from '../../support/chromium'
import { ROOT } from '../../support/world'
import { startPageServer } from './api'

/** Node and Chromium, each with the driver loaded. Call once a file: what it starts ends with the file. */
export function platforms() {
  const folder = mkdtempSync(join(tmpdir(), 'swetch-driver-'))
  const bundles = {}
  const pages = {}
  let browser
  let pageServer

  afterAll(async () => {
    await (await browser)?.close()
    await (await pageServer)?.close()
    rmSync(folder, { recursive: true })
  })

  function bundle(platform, apollo) {
    const outfile = join(folder, `${platform}-${apollo}.cjs`)
    bundles[outfile] ??= build({
      entryPoints: [join(import.meta.dirname, 'driver.ts')],
      absWorkingDir: join(ROOT, 'test'),
      alias: apollo === 3 ? { '@apollo/client': 'apollo-client-3' } : {},
      bundle: true,
      platform,
      globalName: platform === 'browser' ? 'driver' : undefined,
      outfile,
    })
    return bundles[outfile].then(() => outfile)
  }

  /** A new page at `url`, by default on a localhost port of its own, with the driver as its global `driver`. */
  async function newPage(url, apollo = 4) {
    browser ??= launchChromium()
    pageServer ??= startPageServer()
    const page = await (await browser).newPage()
    await page.goto(url ?? (await pageServer).url)
    await page.addScriptTag({ path: await bundle('browser', apollo) })
    return page
  }

  async function openPage(url) {
    const page = await newPage(url)
    onTestFinished(() => page.close())
    return page
  }

  function sharedPage(apollo = 4) {
    pages[apollo] ??= newPage(undefined, apollo)
    return pages[apollo]
  }

  /** Calls one of the driver's functions. */
  async function run({ platform, apollo = 4 }, name, ...values) {
    if (platform === 'Node') return createRequire(import.meta.url)(await bundle('node', apollo))[name](...values)
    return (await sharedPage(apollo)).evaluate(([name, values]) => driver[name](...values), [name, values])
  }

  return {
    openPage,
    sharedPage,
    run,
    ask: (client, options, request) => run(client, 'ask', client.client, options, request),
  }
}

export const CLIENTS = ['Node', 'Chromium'].flatMap((platform) =>
  [
    { client: 'fetch' },
    { client: platform === 'Node' ? 'axios http' : 'axios xhr' },
    { client: 'axios fetch' },
    { client: 'apollo', apollo: 3 },
    { client: 'apollo', apollo: 4 },
  ].map((entry) => ({
    ...entry,
    platform,
    title: [entry.client, entry.apollo, 'in', platform].filter(Boolean).join(' '),
  })),
)
