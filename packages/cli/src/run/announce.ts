import { displayPath, printable } from '@swetch/core/base'
import type { Engine } from '@swetch/core/engine'
import type { RunFolder } from '@swetch/core/run'

/** Milliseconds between two looks at the run's ports. A test's server is mostly gone again before the second. */
const INTERVAL = 500
/** swetch sees only the ports of Node processes. After this many looks, any command may be a dev server. */
const LOOKS_AT_MOST = 10

/**
 * Prints the mode and the inspector's address once the command proves to be a server, and calls `onServing`.
 * In a terminal, any command that keeps running gets the address too. Returns the function that stops watching.
 */
export function announceOnceServing(engine: Engine, url: string, folder: RunFolder, onServing: () => void): () => void {
  let earlierPorts: number[] = []
  let looks = 0
  let isAnnounced = false

  const timer = setInterval(() => {
    const ports = folder.ports()
    const isServing = ports.some((port) => earlierPorts.includes(port))
    const isLasting = ++looks >= LOOKS_AT_MOST && process.stderr.isTTY
    earlierPorts = ports

    if (!isAnnounced && (isServing || isLasting)) {
      engine.inspector = inspectorAt(url, engine.settings.token)
      console.error(printable(describeServer(engine)))
      isAnnounced = true
    }
    if (!isServing) return
    clearInterval(timer)
    onServing()
  }, INTERVAL)

  return () => clearInterval(timer)
}

function inspectorAt(url: string, token: string | undefined): string {
  // A token that the run made up is of no use to anyone else, but the user's own must stay out of a CI log.
  const query = token ? `?token=${process.stderr.isTTY ? encodeURIComponent(token) : '<your token>'}` : ''
  return `${url}/__swetch/${query}`
}

function describeServer(engine: Engine): string {
  const { frozen, dataDirectory } = engine.settings
  return [
    `swetch is in ${engine.modeOf({})} mode${frozen ? ' (frozen)' : ''}`,
    `  folder:    ${displayPath(dataDirectory)}`,
    `  inspector: ${engine.inspector}`,
  ].join('\n')
}
