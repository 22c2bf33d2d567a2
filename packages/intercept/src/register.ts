// The preload. It runs in every Node process of a run, so it loads the engine only where there is no server.
import type * as Workers from 'node:worker_threads'
import { resolveShimOptions, type ShimSettings } from '@swetch/client/options'
import { lazyRequire } from '@swetch/core/base'
import type { Answer, EngineRequest } from '@swetch/core/exchange'
import { DEFAULT_LIMITS, type Limits, OFFLINE_VARIABLE } from '@swetch/core/options'
import { type RunContext, RunFolder, readRunContext, runVariables } from '@swetch/core/run'
import { PACKAGE_MANAGER_HEADER } from '@swetch/core/upstream'
import { type InstallOptions, installInterception } from './install'
import { watchMadeValues } from './made-values'
import { disableNextFetchCache } from './next-cache'
import type * as Alone from './register-alone'
import { conversingWith } from './remote-conversation'
import { watchTestFiles } from './running-file'

const REGISTERED = Symbol.for('swetch.registered')
const PACKAGE_MANAGER_SCRIPT =
  /[\\/](\.?bin|dist|lib|releases|shims)[\\/](npm|npx|pnpm|pnpx|yarn|yarnpkg|corepack)(-cli|-\d[\w.-]*)?(\.[cm]?js)?$/

const workers = lazyRequire<typeof Workers>('node:worker_threads')
const alone = lazyRequire<typeof Alone>('./register-alone.cjs')

function register(): void {
  const shim = resolveShimOptions()
  const isPackageManager = PACKAGE_MANAGER_SCRIPT.test(process.argv[1] ?? '')
  const inherited = readRunContext()
  const folder = new RunFolder(inherited?.folder)
  const context: RunContext = inherited ?? { folder: folder.path }
  if (shim.mode === 'off' || (isPackageManager && !context.server)) return

  const destination = process.env.SWETCH_SERVER ? toServer(shim, context, folder) : alone().toOwnEngine(context)
  const runningFile = watchTestFiles()
  const send = (request: EngineRequest): Promise<Answer> => {
    // A package manager would otherwise turn to HTTPS_PROXY, where nothing says whose request it is.
    if (isPackageManager) request.headers = { ...request.headers, [PACKAGE_MANAGER_HEADER]: '1' }
    const file = request.scope === undefined && !shim.scope ? runningFile() : undefined
    return destination.send(file ? { ...request, testFile: file.path, run: request.run ?? file.run } : request)
  }
  installInterception({ ...destination, send, ownPorts: folder, realm: () => runningFile()?.realm ?? globalThis })
  disableNextFetchCache()
  // The inspector can switch a replay to recording, which needs to know where the app's values come from.
  if (context.server && !context.server.frozen && destination.replays({})) folder.onFirstSwitch(watchMadeValues)

  if (inherited) return
  Object.assign(process.env, runVariables(context))
  if (workers().isMainThread) process.once('exit', () => folder.remove())
}

function toServer(shim: ShimSettings, { server }: RunContext, folder: RunFolder): InstallOptions {
  const { mode = 'replay', frozen = false, limits = DEFAULT_LIMITS, bypass = [] } = server ?? {}
  const options: InstallOptions = {
    send: toTestOrServer(shim, limits, folder),
    replays: (steering) => frozen || (steering.mode ?? shim.mode ?? folder.switchedMode() ?? mode) === 'replay',
    limits,
    bypass,
  }
  if (!server) return options

  return {
    ...options,
    isRemote: true,
    onLeftAlone: (url, leftAlone) => folder.note({ leftAlone, origin: new URL(url).origin }),
    offline: !!process.env[OFFLINE_VARIABLE],
    onConnection: (connection) => folder.note({ connection }),
    onRefusal: ({ message }) => folder.note({ refusal: message }),
  }
}

/** A browser test's run is `id@port`: its engine listens there, and knows its stubs. Once that has gone, the server answers. */
function toTestOrServer(shim: ShimSettings, limits: Limits, folder: RunFolder): InstallOptions['send'] {
  const sendToServer = conversingWith(shim, limits)
  const senders = new Map<number, typeof sendToServer>()

  return async (request) => {
    const port = Number(/^[\w-]+@(\d+)$/.exec(request.run ?? '')?.[1])
    if (!(port > 0 && port <= 65_535)) return sendToServer(request)

    const sendToTest =
      senders.get(port) ?? conversingWith({ ...shim, server: `http://127.0.0.1:${port}`, mode: undefined }, limits)
    senders.set(port, sendToTest)
    folder.note({ test: '', outcomes: {} })
    const answer = await sendToTest(request)
    const isGone = answer.failure?.code === 'SWETCH_SERVER_DOWN' && !request.abortSignal?.()?.aborted
    return isGone ? sendToServer(request) : answer
  }
}

// `--import swetch/register` and the `--require` that children inherit may both name this module.
if (!(REGISTERED in globalThis)) {
  Object.defineProperty(globalThis, REGISTERED, { value: true })
  register()
}
