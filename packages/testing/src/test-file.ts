// Also an entry of the build, which Vitest's set-up loads, and Jest's loads outside its sandbox.
import { AsyncLocalStorage } from 'node:async_hooks'
import { dirname } from 'node:path'
import { type Mode, modeFromEnvironment } from '@swetch/client/protocol'
import type { Steering } from '@swetch/core/exchange'
import { compileLeftAlone } from '@swetch/core/upstream'
import {
  type Destination,
  engineDestination,
  engineFetch,
  fetchFrom,
  installInterception,
  patch,
  type Undo,
  undoAll,
} from '@swetch/intercept'
import { equipSandbox, fetchFor } from './realm-fetch'
import { answerPage } from './session/page-cors'
import { nameScopes, type Project, projectAround, scopeName, settingsOf } from './session/project'
import { Session, type TestRun } from './session/session'
import { createTestApi } from './session/test-api'
import type { Inspectable, Realm, TestApi } from './session/types'
import { interceptShimHops } from './shim-hops'
import { refuseSynchronousRequests } from './synchronous-requests'

/** Shared by the ESM and CommonJS copies of this module. */
const LATEST = Symbol.for('swetch.latestTestFile')

/** One file of Vitest or Jest tests, with this process's traffic going to the scope of the test that made it. */
export class TestFile {
  readonly api: TestApi & Inspectable
  /** Undoes the interception. */
  readonly uninstall: Undo
  isClosed = false
  private readonly project: Project
  private readonly session: Session
  private readonly ownRun: TestRun
  private readonly scopes = new Map<object, string>()
  private readonly running = new Set<TestRun>()
  private readonly context = new AsyncLocalStorage<TestRun>()
  /** The running test, unless it is a concurrent one. */
  private sole: TestRun | undefined

  constructor(
    readonly path: string,
    realm: Realm,
  ) {
    // A file that failed to load, or whose tests were all skipped, ran no hook.
    Reflect.get(globalThis, LATEST)?.abandon()

    const mode = modeFromEnvironment(realm.process.env)
    this.project = projectAround(dirname(path))
    this.session = new Session(settingsOf(this.project, mode === 'off' ? 'live' : (mode as Mode | undefined)))
    this.ownRun = this.session.begin(scopeName(this.project, path))

    const { engine } = this.session
    const steer = (): Steering => this.currentTest() ?? this.ownRun
    const fetch = fetchFor(realm, engineFetch(engine, steer, realm))
    this.api = createTestApi(engine, () => this.currentTest()?.scope, fetch, realm)
    this.uninstall = this.install(realm, steer)
    Reflect.set(globalThis, LATEST, this)
  }

  /** To be given all of the file's tests, skipped ones too, so that a scope's name does not depend on which run. */
  nameTests<Node extends object>(nodes: Node[], read: (node: Node) => { name: string; children?: Node[] }): void {
    for (const [node, scope] of nameScopes(this.project, this.path, nodes, read)) this.scopes.set(node, scope)
  }

  /** Starts a try at a test. `end` ends it, and throws if there was a miss. */
  begin(test: object, isConcurrent = false): { testRun: TestRun; end(): Promise<void> } {
    const testRun = this.session.begin(this.scopes.get(test) as string)
    this.running.add(testRun)
    if (!isConcurrent) this.sole = testRun

    const end = (): Promise<void> =>
      this.session.end(testRun).finally(() => {
        this.running.delete(testRun)
        if (this.sole === testRun) this.sole = undefined
      })
    return { testRun, end }
  }

  /** Runs a try at a test in an async context of its own. */
  async around(test: object, isConcurrent: boolean, body: () => unknown): Promise<void> {
    const { testRun, end } = this.begin(test, isConcurrent)
    try {
      await this.context.run(testRun, body)
    } catch (error) {
      // A miss is the likely cause of the test's own failure.
      await end().catch((failure: Error) => {
        throw new AggregateError([failure, error], `${failure.message}\n\n${error}`)
      })
      throw error
    }
    await end()
  }

  /** Throws if there was a miss outside the tests. */
  close(): Promise<void> {
    this.isClosed = true
    return this.session.close()
  }

  abandon(): void {
    this.uninstall()
    if (!this.isClosed) this.close().catch(() => {})
  }

  /** A server or a queue keeps the context in which it was made, and works for whichever test is running. */
  private currentTest(): TestRun | undefined {
    const inContext = this.context.getStore()
    return inContext && this.running.has(inContext) ? inContext : this.sole
  }

  private mustNotReach(url: string, steering: Steering): boolean {
    const { engine, runFolder } = this.session
    const leftAlone = compileLeftAlone(engine.settings.bypass, (port) => !!runFolder?.has(port))
    return engine.modeOf(steering) === 'replay' && !leftAlone(url, {})
  }

  private install(realm: Realm, steer: () => Steering): Undo {
    const { engine, runFolder } = this.session
    const destination: Destination = {
      ...engineDestination(engine),
      // jsdom's XMLHttpRequest obeys CORS.
      send: (request) =>
        realm.document && request.headers.origin ? answerPage(engine, request) : engine.handle(request),
    }
    const undos = [
      installInterception({ ...destination, steer, ownPorts: runFolder, realm: () => realm }),
      interceptShimHops(destination, steer),
    ]

    if (realm !== globalThis) equipSandbox(realm)
    else undos.push(patch(globalThis, 'fetch', (below) => fetchFor(realm, below)))
    undos.push(
      fetchFrom(realm),
      refuseSynchronousRequests(realm, (url) => this.mustNotReach(url, steer())),
    )
    return undoAll(undos)
  }
}
