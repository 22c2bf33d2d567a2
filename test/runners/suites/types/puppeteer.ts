import type { Page } from 'puppeteer-core'
import { attach } from 'swetch/puppeteer'

declare const page: Page

await (await attach(page, { scope: 'page' })).close()
// @ts-expect-error: it needs a scope.
await attach(page, {})
