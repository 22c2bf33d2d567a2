import { compileBypass } from '@swetch/client/url-pattern'
import type { RequestHeaders } from '../content/headers'
import type { LeftAlone } from '../exchange/exchange'
import { isLoopback, isThisMachine, portOf } from './addresses'
import { isToolRequest } from './tool-traffic'

export { compileBypass }

export type LeftAloneTest = (url: string, headers: RequestHeaders) => LeftAlone | undefined

/** Marks the requests of a package manager whose User-Agent may not name it. */
export const PACKAGE_MANAGER_HEADER = 'x-swetch-package-manager'
const PACKAGE_MANAGER_AGENT = /^(npm|pnpm|yarn|pip|uv|poetry|cargo|bundler|composer)[/ ]\d/i

export function isWebSocket({ upgrade }: RequestHeaders): boolean {
  return upgrade?.toLowerCase() === 'websocket'
}

/** The sockets of development tools: hot reload, and what drives or debugs a browser or Node. */
const TOOL_PATH =
  /^\/(_next\/|_nuxt\/|__webpack|__vite|sockjs-node|ng-cli-ws|livereload|browser-sync\/|devtools\/|session(\/[\da-f-]{32,36}(\/|$)|$)|([\da-f]{32}|[\da-f-]{36})$)|hmr$/
const TOOL_PROTOCOL = /^(vite-(hmr|ping)|esm-hmr)/

export function isToolSocket(url: string, headers: RequestHeaders): boolean {
  return TOOL_PATH.test(new URL(url).pathname) || TOOL_PROTOCOL.test(headers['sec-websocket-protocol'] ?? '')
}

/** Whether a program's WebSocket reaches the network in replay, where none is recorded for its address. */
export function mayPassUnrecorded(url: string, bypass: (string | RegExp)[]): boolean {
  return isLoopback(new URL(url).hostname) && compileBypass(bypass)(url) !== false
}

/** `isOwnPort` is given where swetch stands in front of a whole program, whose own business is left alone too. */
export function compileLeftAlone(bypass: (string | RegExp)[], isOwnPort?: (port: number) => boolean): LeftAloneTest {
  if (bypass.length === 0 && !isOwnPort) return () => undefined
  const isBypassed = compileBypass(bypass)

  return (url, headers) => {
    const bypassed = isBypassed(url)
    if (bypassed === false) return undefined

    if (isOwnPort) {
      const parsed = new URL(url)
      if (isThisMachine(parsed.hostname) && isOwnPort(portOf(parsed))) return 'own server'
      if (isWebSocket(headers) && isLoopback(parsed.hostname) && isToolSocket(url, headers)) return 'local WebSocket'
      if (headers[PACKAGE_MANAGER_HEADER] || PACKAGE_MANAGER_AGENT.test(headers['user-agent'] ?? ''))
        return 'package manager'
      if (isToolRequest(url)) return 'development tool'
    }
    return bypassed ? 'bypass' : undefined
  }
}
