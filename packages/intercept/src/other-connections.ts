import net from 'node:net'
import { SwetchError } from '@swetch/core/base'
import { compileBypass, hostAndPort, isThisMachine, withoutBrackets } from '@swetch/core/upstream'
import { patch, type Undo } from './patch'

export interface ConnectionRules {
  /** Whether swetch has decided on this `host:port` already, or has made the connection itself. */
  isKnown(address: URL): boolean
  isRefused(address: URL): boolean
  onConnection(address: string): void
  onRefusal(error: Error): void
}

/** Whether `--offline` refuses a connection that swetch cannot replay. It goes by the name alone, and resolves none. */
export function isRefusedOffline({ href, hostname }: URL, bypass: (string | RegExp)[]): boolean {
  return !isThisMachine(hostname) && !compileBypass(bypass)(href)
}

/** Where the arguments of `Socket.connect` lead. Undefined for a pipe or a Unix socket. */
export function addressOfConnect(values: unknown[]): URL | undefined {
  // `net.connect` passes its own arguments on as one list.
  const [first, second] = Array.isArray(values[0]) ? values[0] : values
  const { host, port, path } = (
    typeof first === 'object' ? (first ?? {}) : { port: first, host: typeof second === 'string' ? second : undefined }
  ) as { host?: string; port?: unknown; path?: string }
  const name = withoutBrackets(host || 'localhost').replace(/%.*/, '')
  const url = `http://${name.includes(':') ? `[${name}]` : name}:${port}/`
  return !path && Number(port) > 0 && URL.canParse(url) ? new URL(url) : undefined
}

/** Watches for the TCP connections that are not HTTP, such as a database's. */
export function watchOtherConnections(rules: ConnectionRules): Undo {
  return patch(
    net.Socket.prototype,
    'connect',
    (below, isActive) =>
      function (this: net.Socket, ...values: unknown[]): net.Socket {
        const address = isActive() ? addressOfConnect(values) : undefined
        if (!address || rules.isKnown(address)) return Reflect.apply(below, this, values)
        if (!rules.isRefused(address)) {
          rules.onConnection(hostAndPort(address))
          return Reflect.apply(below, this, values)
        }

        const message = `A connection to ${hostAndPort(address)} is refused: swetch cannot replay it, and the run is offline. To let it through, add "${address.hostname}" to bypass.`
        const error = new SwetchError('SWETCH_OFFLINE', message)
        rules.onRefusal(error)
        // Until it fails it must seem to be connecting, so that writes wait.
        Object.assign(this, { connecting: true })
        setImmediate(() => this.destroy(error))
        return this
      },
  )
}
