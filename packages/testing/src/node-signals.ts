import { transferableAbortController } from 'node:util'
import { runInThisContext } from 'node:vm'

/**
 * Vitest replaces the global AbortController with happy-dom's, and before version 4 with jsdom's. Node's own APIs refuse
 * those. This puts Node's back, and has the DOM's listeners take its signals.
 */
export function restoreNodeSignals(): void {
  // In a sandbox, as under the vm pools, the global object is the DOM's own window, which needs its own classes.
  if (!globalThis.document || globalThis !== runInThisContext('globalThis')) return
  const nodeController = transferableAbortController()
  if ((nodeController as object) instanceof AbortController) return

  const DomController = AbortController
  const NodeSignal = nodeController.signal.constructor
  // Not by assignment, which Vitest passes on to the DOM's own window, where the DOM's classes must stay.
  for (const [name, value] of Object.entries({ AbortController: nodeController.constructor, AbortSignal: NodeSignal }))
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true })

  let target = Object.getPrototypeOf(document)
  while (!Object.hasOwn(target, 'addEventListener')) target = Object.getPrototypeOf(target)
  const { addEventListener } = target

  target.addEventListener = function (type: string, listener: unknown, options?: AddEventListenerOptions): void {
    const signal = options?.signal
    const adapted =
      signal && signal instanceof NodeSignal ? { ...options, signal: following(signal, DomController) } : options
    addEventListener.call(this, type, listener, adapted)
  }
}

/** A signal of another class that aborts when this one does. */
export function following(signal: AbortSignal, Controller: typeof AbortController): AbortSignal {
  const controller = new Controller()
  if (signal.aborted) controller.abort(signal.reason)
  else signal.addEventListener('abort', () => controller.abort(signal.reason))
  return controller.signal
}
