import { isBypassed } from '@swetch/client/direct'
import { resolveShimOptions, type ShimOptions } from '@swetch/client/options'
import { pageUrl } from '@swetch/client/page'
import { shimOver } from '@swetch/client/swetch'
import { swetchWebSocket } from '@swetch/client/websocket'
import { reportAnswer, reportServerDown, reportSocket } from './console-report'
import { type BlockingAnswer, type BlockingRequest, sendBlocking } from './send-blocking'

/** The page's clients as they were before swetch replaced them. */
export type Natives = Pick<typeof globalThis, 'fetch' | 'XMLHttpRequest' | 'EventSource' | 'WebSocket'>

/** Which of a page's requests go to swetch, and how they get there. */
export interface Routing {
  /** The whole URL of a request that swetch takes. Undefined for one that is left alone. */
  take(address: string | URL): string | undefined
  fetch: typeof fetch
  /** For a synchronous XMLHttpRequest. Throws where the request fails. */
  sendBlocking(request: BlockingRequest): BlockingAnswer
  openSocket(url: string, protocols?: string | string[]): WebSocket
  /** Shows a miss in the console. The dev server's proxy can give one to a request that was left alone. */
  report(headers: Headers, text: () => Promise<string> | string): void
}

/** Gives the routing in force, or undefined once all have been undone. */
export type CurrentRouting = () => Routing | undefined

/** With `isQuiet`, misses are not shown in the console, since something else reports them. */
export function routingFor(options: ShimOptions | undefined, natives: Natives, { isQuiet = false } = {}): Routing {
  const settings = resolveShimOptions(options)
  const ownHosts = [location.host, new URL(settings.server).host]
  const Socket = natives.WebSocket && swetchWebSocket(options)
  const shim = shimOver(settings, natives.fetch)
  const inspector = `${settings.server}/__swetch/`
  const report: Routing['report'] = (headers, text) => void (isQuiet || reportAnswer(inspector, headers, text))

  return {
    take(address): string | undefined {
      const url = parseUrl(address, settings.origin)
      const isTaken = url && /^(http|ws)s?:$/.test(url.protocol) && !ownHosts.includes(url.host)
      return isTaken && !isBypassed(settings, url.href) ? url.href : undefined
    },
    async fetch(input, init): Promise<Response> {
      const response = await shim(input, init).catch(reportServerDown)
      report(response.headers, () => response.clone().text())
      return response
    },
    sendBlocking(request): BlockingAnswer {
      const answer = sendBlocking(settings, natives.XMLHttpRequest, request)
      report(answer.headers, () => new TextDecoder().decode(answer.bytes))
      return answer
    },
    openSocket(url, protocols): WebSocket {
      const socket = new Socket(url, protocols)
      if (!isQuiet) reportSocket(inspector, socket)
      return socket
    },
    report,
  }
}

/** Undefined for an address that is no URL, of which the browser's own client then complains. */
export function parseUrl(address: string | URL, origin?: string): URL | undefined {
  try {
    return new URL(address, origin ?? pageUrl())
  } catch {
    return undefined
  }
}
