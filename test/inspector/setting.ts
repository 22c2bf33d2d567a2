// A swetch server with an upstream, and ways to look at it as the page and as a user do.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../support/chromium'
import { captureWarnings, JSON_TYPE, sendJson, startSwetch, startUpstream, temporaryFolder } from '../support/world'

const counting = (response, { count }) => sendJson(response, { count })

export async function setUp(options = {}, handle = counting) {
  captureWarnings()
  const folder = options.dataDirectory ?? temporaryFolder()
  const upstream = await startUpstream(handle)
  const proxy = await startSwetch({ dataDirectory: folder, ...options })

  /** Makes a call as an app would. */
  const call = async (path, { mode, scope, json, headers, ...init } = {}) => {
    const response = await fetch(`${proxy.url}/${upstream.url}${path}`, {
      ...(json && { method: 'POST', body: JSON.stringify(json) }),
      ...init,
      headers: { 'x-swetch-mode': mode ?? '', 'x-swetch-scope': scope ?? '', ...(json && JSON_TYPE), ...headers },
    })
    return { outcome: response.headers.get('x-swetch'), text: await response.text() }
  }
  /** Asks a private route. */
  const ask = async (method, path, { json, headers } = {}) => {
    const response = await fetch(`${proxy.url}/__swetch/inspector/${path}`, {
      method,
      headers: { 'x-swetch-token': options.token ?? '', ...headers },
      body: json && JSON.stringify(json),
    })
    return { httpStatus: response.status, ...(await response.json()) }
  }
  const recordings = async () => (await ask('GET', 'recordings')).rows
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return { folder, upstream, proxy, call, ask, recordings, write }
}

export const recordingOf = (url, response = {}) => ({
  version: 1,
  request: { method: 'GET', url, headers: {} },
  responses: [{ status: 200, headers: {}, ...response }],
})

/** Starts Chromium for a suite. Returns what opens the inspector; an error in the page fails the test. */
export function useChromium() {
  let browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  return async ({ url }, rest = '/', options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1200, height: 700 }, ...options })
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => /Content.Security|Trusted/i.test(message.text()) && faults.push(message.text()))
    page.on('request', (request) => request.url().startsWith(url) || faults.push(`Asked for ${request.url()}`))
    onTestFinished(async () => {
      await page.close()
      expect(faults).toEqual([])
    })
    await page.goto(`${url}/__swetch${rest}`)

    return {
      page,
      rows: page.getByRole('option'),
      details: page.getByRole('region', { name: 'Details' }),
      notice: page.getByRole('status'),
      button: (name) => page.getByRole('button', { name, exact: true }),
      choose: (hasText) => page.getByRole('option').filter({ hasText }).first().click(),
    }
  }
}

export const eventually = (read) => expect.poll(read, { timeout: 30_000 })

/** An element's text, on one line. */
export const textOf = (locator) =>
  eventually(async () => (await locator.allInnerTexts()).join(' | ').replace(/\s+/g, ' '))
