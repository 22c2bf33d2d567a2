import type { Socket, TcpNetConnectOpts } from 'node:net'
import type { ConnectionOptions } from 'node:tls'

/** The options of `net.connect` and `tls.connect`. */
export type SocketOptions = ConnectionOptions & Pick<TcpNetConnectOpts, 'family' | 'localAddress'>

/** How the app's own client would have reached the upstream. It is used on the way there, and never saved. */
export interface ClientSettings {
  /** The client's options that are plain data. */
  tls?: SocketOptions
  /** The URL of a proxy. */
  proxy?: string
  /** The options for the connection to that proxy. */
  proxyTls?: SocketOptions
  connector?: Connector
}

/** Opens connections in the app's process, for a client whose settings include code, such as a certificate check. */
export interface Connector {
  /** Whether it finds its own way to the upstream, so that no proxy of swetch's applies. */
  hasOwnRoute?: boolean
  /** Stands in for `open` where the app is another process. */
  relay?: { port: number; ticket: string }
  open?(plan: ConnectionPlan): Promise<Socket>
}

/** How swetch would open one connection. It is plain data, so that it can be sent to the app's process. */
export interface ConnectionPlan {
  origin: string
  isSecure: boolean
  options: SocketOptions
  proxy?: { url: string; options: SocketOptions }
  allowsLinkLocal: boolean
  /** In milliseconds. */
  timeout: number
}

/** JSON in which keys and certificates may be bytes. */
export function settingsToText(settings: object | undefined): string {
  return JSON.stringify(settings, function (this: Record<string, unknown>, name: string, value: unknown): unknown {
    const given = this[name]
    if (!ArrayBuffer.isView(given)) return value
    return { base64: Buffer.from(given.buffer, given.byteOffset, given.byteLength).toString('base64') }
  })
}

export function settingsFromText<Settings>(text: string): Settings {
  return JSON.parse(text, (_, value) => (value?.base64 === undefined ? value : Buffer.from(value.base64, 'base64')))
}
