import type { BrowserContext, Page } from '@playwright/test'
import { lazy, SwetchError } from '@swetch/core/base'
import { type EngineOptions, resolveSettings } from '@swetch/core/options'
import type { TestApi } from '../session/types'
import { BrowserSession } from './browser-session'
import { PlaywrightRoutes } from './playwright-routes'
import { type PuppeteerPage, routePuppeteerPage } from './puppeteer-page'
import type { PageTraffic } from './traffic'

export interface AttachOptions extends EngineOptions {
  /** Names the recordings, usually for the test. */
  scope: string
  /** The app's address. Requests to its origin are left alone. Default: that of the first page that is opened. */
  baseURL?: string
}

export interface Attached extends TestApi {
  /** Saves the recordings and lets go of the page. Rejects, with the explanation, if there was a miss. */
  close(): Promise<void>
}

/** A page of Puppeteer's, or a page or context of Playwright's. */
export type Attachable = { createCDPSession(): Promise<unknown> } | { route(...values: never[]): Promise<unknown> }

/**
 * Records or replays the traffic of a page, but for that to the app's own origin.
 *
 * ```ts
 * const api = await attach(page, { scope: 'checkout' })
 * await page.goto('http://localhost:3000')
 * await api.close()
 * ```
 */
export async function attach(page: Attachable, options: AttachOptions): Promise<Attached> {
  const { baseURL, ...engineOptions } = options ?? {}
  if (!page || !('createCDPSession' in page || 'route' in page))
    throw badOption('attach takes a page of Puppeteer, or a page or context of Playwright. Is an await missing?')
  if (!options?.scope) throw badOption("attach needs a scope, as in attach(page, { scope: 'checkout' }).")
  if (baseURL !== undefined && !(/^https?:\/\//.test(baseURL) && URL.canParse(baseURL)))
    throw badOption('"baseURL" must be a URL that starts with http:// or https://.')

  const settings = resolveSettings(engineOptions)
  const session = await BrowserSession.open({ ...settings, host: '127.0.0.1', port: 0, respond: undefined })
  const { api, traffic, end } = session.begin(options.scope, baseURL)
  if ('url' in page) traffic.noteNavigation((page as Page).url())

  const detach = await route(page, traffic).catch((error) => session.close().then(() => Promise.reject(error)))
  const close = async (): Promise<void> => {
    try {
      await end()
    } finally {
      // The page may have closed already.
      await detach().catch(() => {})
      await session.close()
    }
  }
  return { ...api, close: lazy(close) }
}

const badOption = (message: string): SwetchError => new SwetchError('SWETCH_BAD_OPTION', message)

async function route(page: Attachable, traffic: PageTraffic): Promise<() => Promise<void>> {
  if ('createCDPSession' in page) return routePuppeteerPage(page as PuppeteerPage, traffic)

  const routes = new PlaywrightRoutes(page as unknown as Page | BrowserContext, traffic)
  await routes.start()
  return () => routes.stop()
}
