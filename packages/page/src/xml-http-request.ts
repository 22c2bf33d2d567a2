import type { CurrentRouting } from './routing'
import { headersOf } from './send-blocking'
import { DONE, OPENED, XhrExchange } from './xhr-exchange'

/**
 * An `XMLHttpRequest` class that sends what swetch takes through the fetch shim. For such a request the browser's own
 * object is opened and never sent, so it still checks the arguments and keeps the settings and the listeners.
 */
export function xmlHttpRequestOver(Native: typeof XMLHttpRequest, current: CurrentRouting): typeof XMLHttpRequest {
  const exchanges = new WeakMap<XMLHttpRequest, XhrExchange>()
  const overriddenTypes = new WeakMap<XMLHttpRequest, string>()

  class Routed extends Native {
    constructor() {
      super()
      this.addEventListener('load', () => {
        if (!exchanges.has(this)) current()?.report(headersOf(this.getAllResponseHeaders()), () => textOf(this))
      })
    }

    override open(
      method: string,
      address: string | URL,
      ...rest: [boolean?, (string | null)?, (string | null)?]
    ): void {
      const routing = current()
      const url = routing?.take(address)
      const earlier = exchanges.get(this)
      earlier?.drop()
      exchanges.delete(this)

      if (routing && url) {
        const target = { method: normalMethod(method), url: withoutUser(url), isAsync: rest.length === 0 || !!rest[0] }
        exchanges.set(this, new XhrExchange(this, routing, target, () => overriddenTypes.get(this)))
      }
      Reflect.apply(super.open, this, [method, address, ...rest])
      // The browser's own object has stayed open, and so sees no change.
      if (earlier && earlier.state !== OPENED) this.dispatchEvent(new Event('readystatechange'))
    }

    override setRequestHeader(name: string, value: string): void {
      const exchange = unsent(exchanges.get(this))
      super.setRequestHeader(name, value)
      exchange?.headers.append(name, value)
    }

    override overrideMimeType(type: string): void {
      super.overrideMimeType(type)
      overriddenTypes.set(this, type)
    }

    override send(body?: Document | XMLHttpRequestBodyInit | null): void {
      const exchange = unsent(exchanges.get(this))
      if (exchange) exchange.send(body)
      else super.send(body)
    }

    override abort(): void {
      const exchange = exchanges.get(this)
      if (exchange) exchange.abort()
      else super.abort()
    }

    override getResponseHeader(name: string): string | null {
      const exchange = exchanges.get(this)
      if (!exchange) return super.getResponseHeader(name)
      return [...(exchange.head?.headers ?? [])].find(([own]) => own === name.toLowerCase())?.[1] ?? null
    }

    override getAllResponseHeaders(): string {
      const exchange = exchanges.get(this)
      if (!exchange) return super.getAllResponseHeaders()
      return [...(exchange.head?.headers ?? [])].map(([name, value]) => `${name}: ${value}\r\n`).join('')
    }
  }

  for (const [name, read] of Object.entries(PROPERTIES)) {
    // A worker has no `responseXML`.
    if (!(name in Native.prototype)) continue
    function get(this: XMLHttpRequest): unknown {
      // Read in any case, since it throws where the `responseType` does not allow it.
      const own = Reflect.get(Native.prototype, name, this)
      const exchange = exchanges.get(this)
      return exchange ? read(exchange, this.responseType) : own
    }
    Object.defineProperty(Routed.prototype, name, { get, configurable: true, enumerable: true })
  }
  return Routed
}

const textSoFar = ({ body, state }: XhrExchange): string => body?.text(state === DONE) ?? ''
const wholeAs = ({ body, state }: XhrExchange, type: XMLHttpRequestResponseType): unknown =>
  state === DONE && body ? body.as(type) : null

const PROPERTIES: Record<string, (exchange: XhrExchange, type: XMLHttpRequestResponseType) => unknown> = {
  readyState: ({ state }) => state,
  status: ({ head }) => head?.status ?? 0,
  statusText: ({ head }) => head?.statusText ?? '',
  responseURL: ({ head }) => head?.url ?? '',
  responseText: textSoFar,
  responseXML: wholeAs,
  response: (exchange, type) => (type === '' || type === 'text' ? textSoFar(exchange) : wholeAs(exchange, type)),
}

function unsent(exchange: XhrExchange | undefined): XhrExchange | undefined {
  if (exchange?.isSent) throw new DOMException("The object's state must be OPENED.", 'InvalidStateError')
  return exchange
}

function normalMethod(method: string): string {
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method
}

/** fetch refuses a URL with a user name. A browser would send it only after a 401. */
function withoutUser(url: string): string {
  return Object.assign(new URL(url), { username: '', password: '', hash: '' }).href
}

function textOf({ response, responseType }: XMLHttpRequest): Promise<string> | string {
  return responseType === 'json' ? JSON.stringify(response) : new Response(response).text()
}
