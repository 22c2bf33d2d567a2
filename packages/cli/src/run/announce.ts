import { displayPath, printable } from '@swetch/core/base'
import type { Engine } from '@swetch/core/engine'
import type { RunFolder } from '@swetch/core/run'
import { inspectorAddress } from '@swetch/server'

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
      engine.inspector = inspectorAddress(url, engine.settings.token, process.stderr)
      console.error(printable(describeServer(engine)))
      isAnnounced = true
    }
    if (!isServing) return
    clearInterval(timer)
    onServing()
  }, INTERVAL)

  return () => clearInterval(timer)
}

function describeServer(engine: Engine): string {
  const { frozen, dataDirectory } = engine.settings
  return [
    `swetch is in ${engine.modeOf({})} mode${frozen ? ' (frozen)' : ''}`,
    `  folder:    ${displayPath(dataDirectory)}`,
    `  inspector: ${engine.inspector}`,
  ].join('\n')
}
