import { isRequest } from '@swetch/client/fetch-request'
import { isLeftAlone } from '@swetch/client/swetch'
import { eventSourceOver } from './event-source'
import type { CurrentRouting, Natives, Routing } from './routing'
import { xmlHttpRequestOver } from './xml-http-request'

/** On the global object, since a plugin's copy of this module and the app's own may both be loaded. */
const PATCHED = Symbol.for('swetch.patchedPage')
/** Where the fetch shim looks for the fetch that lies below another shim. */
const UNDERLYING_FETCH = Symbol.for('swetch.underlyingFetch')
/** The subprotocols of hot reload, which may have a port of its own. */
const TOOL_PROTOCOL = /^(vite-(hmr|ping)|esm-hmr)/

interface PatchedPage {
  natives: Natives
  /** The last one is in force. */
  routings: Routing[]
  restore(): void
}

/**
 * Puts a routing in force, and returns the undo. The page's clients are replaced only once, and ask for the routing
 * with each request, so a `fetch` that the app has kept follows a later routing too.
 */
export function patchPage(createRouting: (natives: Natives) => Routing): () => void {
  const page: PatchedPage = Reflect.get(globalThis, PATCHED) ?? replaceClients()
  const routing = createRouting(page.natives)
  page.routings.push(routing)

  return () => {
    if (!page.routings.includes(routing)) return
    page.routings.splice(page.routings.indexOf(routing), 1)
    if (page.routings.length === 0) page.restore()
  }
}

function replaceClients(): PatchedPage {
  const { fetch, XMLHttpRequest, EventSource, WebSocket } = globalThis
  const routings: Routing[] = []
  const current: CurrentRouting = () => routings.at(-1)

  const undos = [
    replace(globalThis, 'fetch', (native) => fetchOver(native, current)),
    replace(globalThis, 'XMLHttpRequest', (Native) => xmlHttpRequestOver(Native, current)),
    replace(globalThis, 'EventSource', (Native) => eventSourceOver(Native, current)),
    replace(globalThis, 'WebSocket', (Native) => webSocketOver(Native, current)),
    replace(globalThis.navigator ?? {}, 'sendBeacon', (native) => sendBeaconOver(native, current)),
  ]
  const restore = (): void => {
    for (const undo of undos) undo()
    Reflect.deleteProperty(globalThis, PATCHED)
  }

  const page = { natives: { fetch, XMLHttpRequest, EventSource, WebSocket }, routings, restore }
  Reflect.set(globalThis, PATCHED, page)
  return page
}

/** A worker lacks some clients. Where a library has since wrapped the replacement, the undo leaves that in place. */
function replace<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  create: (native: Owner[Name]) => Owner[Name],
): () => void {
  const native = owner[name]
  const replacement = native && create(native)
  if (native) owner[name] = replacement
  return () => {
    if (native && owner[name] === replacement) owner[name] = native
  }
}

function fetchOver(native: typeof fetch, current: CurrentRouting): typeof fetch {
  async function fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const routing = isLeftAlone(input, init) ? undefined : current()
    const url = routing?.take(isRequest(input) ? input.url : String(input))
    if (routing && url) return routing.fetch(input, init)

    const response = await native(input, init)
    routing?.report(response.headers, () => response.clone().text())
    return response
  }
  return Object.assign(fetch, { [UNDERLYING_FETCH]: Reflect.get(native, UNDERLYING_FETCH) ?? native })
}

/** A proxy, so that every socket is an instance of the browser's class, and of the app's subclass. */
function webSocketOver(Native: typeof WebSocket, current: CurrentRouting): typeof WebSocket {
  // The shim extends the global class, which is this proxy, so its own connection comes back through here.
  let isOpening = false

  return new Proxy(Native, {
    construct(_, values: ConstructorParameters<typeof WebSocket>, Subclass): WebSocket {
      const [address, protocols] = values
      const isTool = [protocols ?? []].flat().some((protocol) => TOOL_PROTOCOL.test(protocol))
      const routing = isTool || isOpening ? undefined : current()
      const url = routing?.take(address)
      if (!routing || !url) return Reflect.construct(Native, values, Subclass)

      isOpening = true
      try {
        return Object.setPrototypeOf(routing.openSocket(url, protocols), Subclass.prototype)
      } finally {
        isOpening = false
      }
    },
  })
}

function sendBeaconOver(native: Navigator['sendBeacon'], current: CurrentRouting): Navigator['sendBeacon'] {
  return (address, body) => {
    const routing = current()
    const url = routing?.take(address)
    if (!routing || !url) return native.call(navigator, address, body)

    // Nobody is told how a beacon fared.
    routing.fetch(url, { method: 'POST', body, credentials: 'include', keepalive: true }).catch(() => {})
    return true
  }
}
