import {
  test as base,
  expect as baseExpect,
  type Expect,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test'
import { readRunContext } from '@swetch/core/run'
import { userProxyVariables } from '@swetch/core/upstream'
import { BrowserSession, type BrowserTest } from './browser/browser-session'
import { PlaywrightRoutes } from './browser/playwright-routes'
import { matchers } from './session/matchers'
import { projectAround, scopeName, settingsOf } from './session/project'
import type { TestApi } from './session/types'

export { type Attached, type AttachOptions, attach } from './browser/attach'
export type { TestApi }

interface TestFixtures {
  /** The stubs and calls of this test: of its pages, and of the app's server where that runs under `swetch run`. */
  api: TestApi
}

const browserTests = new WeakMap<TestApi, BrowserTest>()
const contextRoutes = new WeakMap<object, PlaywrightRoutes>()

const withSession = base.extend<object, { _swetchSession: BrowserSession }>({
  _swetchSession: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }): Promise<void> => {
      const session = await BrowserSession.open(settingsOf(projectAround(project.testDir)))
      await use(session)
      await session.close()
    },
    { scope: 'worker', box: true },
  ],

  // Under `swetch run` the browser would take its proxy, and its calls home would be misses of the run.
  launchOptions: [
    ({ launchOptions, connectOptions }, use): Promise<void> => {
      // A remote browser is sent these options, and must not be sent the environment.
      if (!readRunContext()?.server || connectOptions) return use(launchOptions)
      return use({ env: { ...process.env, ...userProxyVariables() }, ...launchOptions })
    },
    { scope: 'worker', box: true },
  ],
})

/** Playwright's `test`, with each test's traffic recorded or replayed in a scope of its own. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & TestFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = withSession.extend<TestFixtures>({
  api: [
    async ({ _swetchSession, baseURL }, use, { project, file, titlePath }): Promise<void> => {
      const scope = scopeName(projectAround(project.testDir), file, titlePath.slice(1))
      const browserTest = _swetchSession.begin(scope, baseURL)
      browserTests.set(browserTest.api, browserTest)
      await use(browserTest.api)
      await browserTest.end()
    },
    { auto: true },
  ],

  async context({ context, api }, use): Promise<void> {
    const routes = new PlaywrightRoutes(context, (browserTests.get(api) as BrowserTest).traffic)
    contextRoutes.set(context, routes)
    await routes.start()
    await use(context)
  },

  async page({ page, context }, use): Promise<void> {
    await contextRoutes.get(context)?.watchRedirects(page)
    await use(page)
  },
})

/** Playwright's `expect`, with `toHaveFetched` and its kin. */
export const expect: Expect<typeof matchers> = baseExpect.extend(matchers)
