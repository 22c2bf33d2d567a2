import { randomUUID } from 'node:crypto'
import { dirname } from 'node:path'
import { sleep } from '@swetch/core/base'
import type { CallFilter, Calls, Matcher, ServerOptions, Stub, StubDefinition } from '@swetch/core/options'
import { compileLeftAlone } from '@swetch/core/upstream'
import { interceptNodeHttp, type Undo } from '@swetch/intercept'
import { type Server, serve } from '@swetch/server'
import { nameScopes, type Project, projectAround, scopeName, settingsOf } from '../session/project'
import { Session, type TestRun } from '../session/session'
import { createTestApi } from '../session/test-api'
import { INSPECT, type Inspectable, type TestApi } from '../session/types'
import { FILE_HEADER, type OpenedFile, type TestTree } from './messages'
import type { CallList, InspectedCalls, StubName } from './page-api'
import { PageEngine } from './page-engine'
import { PageFunctions } from './page-functions'

/** The side in Node of a test file that runs in a page: its engine, its server, and what its `api` asks of them. */
export class ServedFile {
  readonly id = randomUUID()
  readonly functions = new PageFunctions()
  private readonly project: Project
  private readonly engine: PageEngine
  private readonly session: Session
  private readonly api: TestApi & Inspectable
  private readonly ownRun: TestRun
  private readonly stubs: Stub[] = []
  private scopes = new Map<string, string>()
  private testRun: TestRun | undefined
  private server: Server | undefined
  private stopIntercepting: Undo | undefined

  constructor(
    private readonly path: string,
    pageOrigin: string,
    options: ServerOptions,
  ) {
    this.project = projectAround(dirname(path))
    const settings = settingsOf(this.project, undefined, options)
    this.engine = new PageEngine(settings, pageOrigin, this.functions)
    this.session = new Session(settings, this.engine)
    this.ownRun = this.session.begin(scopeName(this.project, path))
    this.api = createTestApi(this.engine, () => this.testRun?.scope, fetch)
  }

  async open(): Promise<OpenedFile> {
    this.server = await serve(this.engine)
    this.stopIntercepting = this.interceptProxy()
    const { token, bypass } = this.engine.settings
    return { id: this.id, server: this.server.url, token, bypass, scope: this.ownRun.scope }
  }

  /** Throws if there was a miss outside the tests. */
  async close(): Promise<void> {
    try {
      await this.session.close()
    } finally {
      this.functions.close()
      this.stopIntercepting?.()
      await this.server?.close()
    }
  }

  /** What the page may ask for, by name. */
  readonly actions = {
    nameTests: (tests: TestTree[]): void => {
      const scopes = nameScopes(this.project, this.path, tests, (test) => test)
      this.scopes = new Map([...scopes].map(([{ id }, scope]) => [id, scope]))
    },
    begin: (testId: string): string => {
      this.testRun = this.session.begin(this.scopes.get(testId) as string)
      return this.testRun.scope
    },
    countInFlight: async (): Promise<number> => {
      await sleep(10)
      const calls = this.engine.journal.listWithStarted()
      return calls.filter(({ scope, answer }) => scope === this.testRun?.scope && !answer).length
    },
    end: (): Promise<void> =>
      this.session.end(this.testRun as TestRun).finally(() => {
        this.testRun = undefined
      }),

    stub: (...values: Parameters<TestApi['stub']>): StubName => {
      const stub = this.api.stub(...values)
      const [given] = values
      const matcher = typeof given === 'object' && 'match' in given ? (given as StubDefinition).match : given
      this.engine.noteMatcher(matcher as Matcher, () => this.api.stubs().includes(stub))
      return this.nameOf(stub)
    },
    stubs: (): StubName[] => this.api.stubs().map((stub) => this.nameOf(stub)),
    unusedStubs: (): StubName[] => this.api.unusedStubs().map((stub) => this.nameOf(stub)),
    removeStub: (id: number): void => this.stubs[id]?.remove(),
    waitForCall: (id: number, options?: { timeout?: number }): unknown => this.stubs[id]?.waitForCall(options),
    callsOfStub: (id: number): CallList => listOf((this.stubs[id] as Stub).calls),
    calls: (filter?: CallFilter): CallList => listOf(this.api.calls(filter)),
    misses: (): CallList => listOf(this.api.misses()),
    inspect: (filter?: CallFilter, stubId?: number): InspectedCalls => {
      const subject = stubId === undefined ? this.api : (this.stubs[stubId] as Stub & Inspectable)
      const { calls, dropped } = subject[INSPECT](filter)
      return { calls: calls.map(({ fits, describe }) => ({ fits, description: describe() })), dropped }
    },
    assertDone: (): void => this.api.assertDone(),
    // A request that the page has only just sent is still on its way.
    flush: (): Promise<void> => sleep(25).then(this.api.flush),
    reset: (): void => this.api.reset(),
    resetStubs: (): void => this.api.resetStubs(),
    resetCalls: (): void => this.api.resetCalls(),

    run: (handle: number, values: unknown[]): unknown => this.functions.packer.run(handle, values),
    nextJob: (): unknown => this.functions.nextJob(),
    finishJob: (id: number, outcome: object): void => this.functions.finishJob(id, outcome),
  }

  private nameOf(stub: Stub): StubName {
    if (!this.stubs.includes(stub)) this.stubs.push(stub)
    return { id: this.stubs.indexOf(stub), name: stub.name }
  }

  /** `server.proxy` passes on the page's headers, and with them the mark of this file. */
  private interceptProxy(): Undo {
    const { engine } = this
    const leftAlone = compileLeftAlone(engine.settings.bypass)
    return interceptNodeHttp({
      takes: (url, headers) => headers[FILE_HEADER] === this.id && !leftAlone(url, headers),
      steer: () => ({ scope: (this.testRun ?? this.ownRun).scope }),
      send: (request) => engine.handle(request),
      limits: engine.settings.limits,
    })
  }
}

const listOf = (calls: Calls): CallList => ({ calls, dropped: calls.dropped })
