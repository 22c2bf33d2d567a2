import { transferableAbortController } from 'node:util'

/** happy-dom has its own fetch, Request and Response, which refuse Node's signals. */
export const isHappyDom = (realm: typeof globalThis): boolean => 'happyDOM' in realm

/**
 * Before version 4, Vitest replaces the global AbortController with jsdom's, which Node's own APIs refuse.
 * This puts Node's back, and has the DOM's listeners take its signals, as later versions do.
 */
export function restoreNodeSignals(): void {
  if (!globalThis.document || isHappyDom(globalThis)) return
  const nodeController = transferableAbortController()
  if ((nodeController as object) instanceof AbortController) return

  const DomController = AbortController
  const NodeSignal = nodeController.signal.constructor
  Object.assign(globalThis, { AbortController: nodeController.constructor, AbortSignal: NodeSignal })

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
