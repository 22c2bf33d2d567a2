import { randomUUID } from 'node:crypto'
import { codeOf } from '@swetch/core/base'
import { Engine } from '@swetch/core/engine'
import type { Settings } from '@swetch/core/options'
import type { OwnPorts } from '@swetch/core/run'
import { isLoopback } from '@swetch/core/upstream'
import { engineDestination, installInterception, type Undo } from '@swetch/intercept'
import { type Server, serve } from '@swetch/server'

/** The swetch server that a dev server's pages use. */
export interface Backend {
  url: string
  token?: string
  bypass: (string | RegExp)[]
  /** Undefined where the server is that of `swetch run`. */
  engine?: Engine
}

export interface HeldBackend {
  /** The one in force, which a later dev server of the project may have started. */
  current(): Promise<Backend>
  /** The ports of this process's servers, whose requests are left alone. */
  ownPorts: OwnPorts
  release(): Promise<void>
}

interface Running extends Backend {
  engine: Engine
  server: Server
  stopIntercepting: Undo
}

interface Shared {
  holders: number
  running?: Promise<Running>
  ownPorts: Set<number>
  onInterrupt(): void
}

/** On the global object, since each restart may load the config, and with it this module, anew. */
const PROJECTS = Symbol.for('swetch.viteProjects')

/**
 * Starts the project's engine and server, and sends this process's traffic there. Some frameworks run two dev servers,
 * and Vite starts the new one before it closes the old one when it restarts. So each takes over from the one before,
 * and the last to be released stops everything.
 */
export async function holdBackend(project: string, settings: Settings): Promise<HeldBackend> {
  const projects: Map<string, Shared> = Reflect.get(globalThis, PROJECTS) ?? new Map()
  Reflect.set(globalThis, PROJECTS, projects)
  // Before anything changes, since it refuses a bad stub file.
  const engine = new Engine(
    isLoopback(settings.host) ? settings : { ...settings, token: settings.token ?? randomUUID() },
  )

  const stop = async (): Promise<void> => {
    projects.delete(project)
    const running = await shared.running?.catch(() => undefined)
    running?.stopIntercepting()
    await running?.server.close()
    process.off('SIGINT', shared.onInterrupt)
  }
  // Vite ends at once on Ctrl+C, which would lose the recordings of the streams that are still open.
  const onInterrupt = (): void => void stop().finally(() => process.kill(process.pid, 'SIGINT'))
  const shared: Shared = projects.get(project) ?? { holders: 0, ownPorts: new Set(), onInterrupt }
  if (shared.holders++ === 0) process.on('SIGINT', onInterrupt)
  projects.set(project, shared)

  let isReleased = false
  const release = async (): Promise<void> => {
    if (isReleased) return
    isReleased = true
    if (--shared.holders === 0) await stop()
  }

  shared.running = takeOver(shared.running, engine, shared.ownPorts)
  await shared.running.catch((error) => release().then(() => Promise.reject(error)))
  return { current: () => shared.running as Promise<Running>, ownPorts: shared.ownPorts, release }
}

async function takeOver(earlier: Promise<Running> | undefined, engine: Engine, ownPorts: OwnPorts): Promise<Running> {
  const previous = await earlier?.catch(() => undefined)
  // The new patches come first, so that no request slips through in between.
  const stopIntercepting = intercept(engine, ownPorts)
  previous?.stopIntercepting()
  await previous?.server.close()

  try {
    const server = await listen(engine, previous?.server.port)
    const { token, bypass } = engine.settings
    return { url: server.url, token, bypass, engine, server, stopIntercepting }
  } catch (error) {
    stopIntercepting()
    await engine.close()
    throw error
  }
}

function intercept(engine: Engine, ownPorts: OwnPorts): Undo {
  const install = (): Undo => installInterception({ ...engineDestination(engine), ownPorts })
  let undo = install()
  // Only an interception that starts in a recording mode watches where the app's random values come from.
  engine.onModeSwitch = (mode): void => {
    undo()
    undo = install()
    engine.log.warn(`The mode is now ${mode}.`)
  }
  return () => {
    engine.onModeSwitch = undefined
    undo()
  }
}

/** With no `port` option it keeps the port that it had, so that an open inspector outlives a restart. */
async function listen(engine: Engine, earlierPort: number | undefined): Promise<Server> {
  const { settings } = engine
  if (settings.port !== 0 || !earlierPort) return serve(engine)

  settings.port = earlierPort
  return serve(engine).catch((error) => {
    if (codeOf(error) !== 'SWETCH_PORT_IN_USE') throw error
    settings.port = 0
    return serve(engine)
  })
}
