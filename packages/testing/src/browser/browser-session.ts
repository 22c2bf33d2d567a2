import type { Settings } from '@swetch/core/options'
import { engineFetch } from '@swetch/intercept'
import { type Server, serve } from '@swetch/server'
import { Session, type TestRun } from '../session/session'
import { createTestApi } from '../session/test-api'
import type { TestApi } from '../session/types'
import { PageTraffic } from './traffic'

export interface BrowserTest {
  api: TestApi
  testRun: TestRun
  traffic: PageTraffic
  /** Throws if there was a miss. */
  end(): Promise<void>
}

/**
 * Serves browser tests. Its engine listens on loopback, and each run's id names the port. An app's server under
 * `swetch run` sends its own requests there, so that it and the page have the same stubs, calls and recordings.
 */
export class BrowserSession {
  private constructor(
    private readonly session: Session,
    private readonly server: Server,
  ) {}

  static async open(settings: Settings): Promise<BrowserSession> {
    const session = new Session(settings)
    return new BrowserSession(session, await serve(session.engine))
  }

  begin(scope: string, appUrl: string | undefined): BrowserTest {
    const { engine } = this.session
    const testRun = { scope, run: `${this.session.begin(scope).run}@${this.server.port}` }
    const traffic = new PageTraffic(engine, testRun, appUrl)
    const fetch = engineFetch(engine, () => testRun)

    const end = (): Promise<void> => {
      traffic.stop()
      return this.session.end(testRun)
    }
    return { api: createTestApi(engine, () => scope, fetch), testRun, traffic, end }
  }

  /** Throws if there was a miss after its test had ended. */
  close(): Promise<void> {
    return this.session.close().finally(() => this.server.close())
  }
}
