import { EventStream } from './event-stream'
import type { CurrentRouting, Routing } from './routing'

const [CONNECTING, OPEN, CLOSED] = [0, 1, 2]

/** An `EventSource` class that reads through the fetch shim, since the browser's own cannot send the shim's headers. */
export function eventSourceOver(Native: typeof EventSource, current: CurrentRouting): typeof EventSource {
  return new Proxy(Native, {
    construct(_, values: ConstructorParameters<typeof EventSource>, Subclass): EventSource {
      const routing = current()
      const url = routing?.take(values[0])
      if (!routing || !url) return Reflect.construct(Native, values, Subclass)

      // A real one, which is closed before it connects, keeps the listeners and passes `instanceof`.
      const source: EventSource = Reflect.construct(Native, ['about:blank', values[1]], Subclass)
      Native.prototype.close.call(source)
      void connect(source, routing, url)
      return source
    },
  })
}

/** Feeds `source` its events, and connects again whenever the stream ends, until it is closed. */
async function connect(source: EventSource, routing: Routing, url: string): Promise<void> {
  const stream = new EventStream()
  const closing = new AbortController()
  let state = CONNECTING

  const { close: closeOfSubclass } = source
  const stop = (): void => {
    state = CLOSED
    closing.abort()
  }
  const close = (): void => {
    stop()
    closeOfSubclass.call(source)
  }
  const enter = (next: number, event: string): void => {
    if (state === CLOSED) return
    state = next
    source.dispatchEvent(new Event(event))
  }
  Object.defineProperties(source, {
    url: { value: url, configurable: true },
    readyState: { get: () => state, configurable: true },
    close: { value: close, configurable: true, writable: true },
  })

  while (state !== CLOSED) {
    try {
      const response = await routing.fetch(url, requestFor(source, stream.lastEventId, closing.signal))
      const isStream = /^text\/event-stream\s*(;|$)/i.test(response.headers.get('content-type') ?? '')
      if (response.status !== 200 || !isStream || !response.body) {
        enter(CLOSED, 'error')
        // Not aborted, since the report of a miss is still reading the same body.
        return void response.body?.cancel().catch(() => {})
      }

      enter(OPEN, 'open')
      const { origin } = new URL(response.url)
      for await (const { type, ...event } of stream.read(response.body)) {
        if (state === CLOSED) return
        source.dispatchEvent(new MessageEvent(type, { ...event, origin }))
      }
    } catch {
      // A browser connects again after a network error, as it does after the end of a stream.
    }
    enter(CONNECTING, 'error')
    if (state !== CLOSED) await new Promise((resolve) => setTimeout(resolve, stream.retry))
  }
}

function requestFor(source: EventSource, lastEventId: string, signal: AbortSignal): RequestInit {
  const headers: Record<string, string> = { accept: 'text/event-stream' }
  // A header's value is bytes, one for each character.
  if (lastEventId) headers['last-event-id'] = String.fromCharCode(...new TextEncoder().encode(lastEventId))
  return { headers, signal, cache: 'no-store', credentials: source.withCredentials ? 'include' : 'same-origin' }
}
