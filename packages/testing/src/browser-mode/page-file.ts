import { patchPage } from '@swetch/page/patch-page'
import { type Natives, parseUrl, type Routing, routingFor } from '@swetch/page/routing'
import type { Inspectable, TestApi } from '../session/types'
import { FILE_HEADER, type OpenedFile, type TestTree } from './messages'
import { createPageApi } from './page-api'
import { PageLine } from './page-line'

/** What Vite and Vitest serve for themselves. */
const TOOL_PATH = /^\/(@|__|node_modules\/)/
/** Each round takes Node ten milliseconds. The page's own timers may be fake. */
const MOST_ROUNDS = 100

/** One test file in a page, whose traffic goes to the scope of the test that is running. */
export class PageFile {
  readonly api: TestApi & Inspectable
  isClosed = false
  /** Undoes the interception. */
  readonly uninstall: () => void
  private readonly line = new PageLine()
  private readonly opened: OpenedFile
  private ownRouting!: Routing
  private testRouting: Routing | undefined
  /** The requests of the running test that have no answer yet. */
  private unanswered = new Set<Promise<unknown>>()

  constructor(readonly path: string) {
    this.opened = this.line.sendAndWait('open', path, location.origin)
    this.line.file = this.opened.id
    void this.line.serve()

    this.uninstall = patchPage((natives) => {
      this.ownRouting = this.routingIn(this.opened.scope, natives)
      return this.ownRouting
    })
    this.api = createPageApi(this.line, async (input, init) => (this.testRouting ?? this.ownRouting).fetch(input, init))
    // A file that fails to load, or whose tests are all skipped, runs no hook.
    addEventListener('pagehide', () => this.abandon())
  }

  /** To be given all of the file's tests, skipped ones too, so that a scope's name does not depend on which run. */
  nameTests(tests: TestTree[]): void {
    this.line.sendAndWait('nameTests', tests)
  }

  /** Starts a try at a test. The function that it gives ends it, and throws if there was a miss. */
  begin(testId: string): () => Promise<void> {
    const scope = this.line.sendAndWait<string>('begin', testId)
    this.unanswered = new Set()
    const undo = patchPage((natives) => {
      this.testRouting = this.routingIn(scope, natives)
      return this.testRouting
    })

    return async () => {
      try {
        await this.awaitArrivals()
        await this.line.send('end').catch(throwWithoutStack)
      } finally {
        undo()
        this.testRouting = undefined
      }
    }
  }

  /** Throws if there was a miss outside the tests. */
  close(): Promise<void> {
    this.isClosed = true
    return this.line.send<void>('close').catch(throwWithoutStack)
  }

  abandon(): void {
    this.uninstall()
    if (!this.isClosed) this.close().catch(() => {})
  }

  /** A request that the test did not await must reach the engine while the test's stubs are still there. */
  private async awaitArrivals(): Promise<void> {
    for (let round = 0; round < MOST_ROUNDS && this.unanswered.size > 0; round++) {
      if ((await this.line.send<number>('countInFlight')) >= this.unanswered.size) return
    }
  }

  /** Requests to the page's own origin are offered to swetch too, since a stub may want them. It sends back the rest. */
  private routingIn(scope: string, natives: Natives): Routing {
    const { id, server, token, bypass } = this.opened
    const routing = routingFor({ server, token, bypass, scope }, withFileHeader(natives, id), { isQuiet: true })

    return {
      ...routing,
      take(address): string | undefined {
        const url = parseUrl(address)
        const isApps = url?.origin === location.origin && /^http/.test(url.protocol) && !TOOL_PATH.test(url.pathname)
        return isApps ? url.href : routing.take(address)
      },
      openSocket: (url, protocols) =>
        routing.take(url) ? routing.openSocket(url, protocols) : new natives.WebSocket(url, protocols),
      fetch: (input, init) => {
        const { unanswered } = this
        const answer = routing.fetch(input, init).finally(() => unanswered.delete(answer))
        unanswered.add(answer)
        return answer
      },
    }
  }
}

/** The runner would show swetch's own source, which says nothing of the cause of a miss. */
function throwWithoutStack(error: Error): never {
  throw Object.assign(error, { stack: `${error.name}: ${error.message}` })
}

/** Marks the requests to the page's own origin, which `server.proxy` may pass on. */
function withFileHeader(natives: Natives, id: string): Natives {
  const isOwn = (address: unknown): boolean => String(address).startsWith(`${location.origin}/`)
  const { fetch, XMLHttpRequest: Native } = natives

  return {
    ...natives,
    fetch(input, init): Promise<Response> {
      if (!isOwn(input)) return fetch(input, init)
      return fetch(input, { ...init, headers: [...new Headers(init?.headers), [FILE_HEADER, id]] })
    },
    XMLHttpRequest: class extends Native {
      override open(...values: [method: string, url: string | URL, isAsync?: boolean]): void {
        Reflect.apply(super.open, this, values)
        if (isOwn(values[1])) this.setRequestHeader(FILE_HEADER, id)
      }
    },
  }
}
