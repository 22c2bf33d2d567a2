import { once } from 'node:events'
import type { Server as HttpServer, IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { TLSSocket } from 'node:tls'
import { codeOf, SwetchError } from '@swetch/core/base'
import { withoutBrackets } from '@swetch/core/upstream'
import { writeRawAnswer } from './client-error'
import type { Gateway } from './gateway'
import type { LocalCa } from './local-ca'
import { firstBytes, proxyHttp2, startsHttp2 } from './proxy-http2'
import { joinSockets } from './upgrade'

const TLS_HANDSHAKE = 0x16

/** Answers CONNECT. swetch itself is at the tunnel's end, so nothing is dialled and no name is resolved. */
export async function openTunnel(
  gateway: Gateway,
  listener: HttpServer,
  ca: () => Promise<LocalCa>,
  incoming: IncomingMessage,
): Promise<void> {
  const { socket, url: authority = '' } = incoming
  if (!/^[^/?#@\\]+:\d+$/.test(authority) || !URL.canParse(`http://${authority}`)) {
    return writeRawAnswer(socket, new SwetchError('SWETCH_BAD_REQUEST', 'CONNECT takes host:port.', { status: 400 }))
  }

  socket.write('HTTP/1.1 200 Connection Established\r\n\r\n')
  // Some clients tunnel plain HTTP too, and only their first byte tells.
  const start = await firstBytes(socket)
  const isTls = start?.[0] === TLS_HANDSHAKE
  if (socket.destroyed) return
  const { origin } = new URL(`${isTls ? 'https' : 'http'}://${authority}`)

  if (isWhollyLeftAlone(gateway, origin)) {
    const request = gateway.admit(incoming, { url: `${origin}/`, headers: {} })
    return joinSockets(socket, await gateway.engine.upstream.tunnel(request))
  }

  const inner = isTls ? await secured(gateway, await ca(), socket, withoutBrackets(new URL(origin).hostname)) : socket
  gateway.tunnels.set(inner, { origin, proxyAuthorization: incoming.headers['proxy-authorization'] })
  if (isTls) {
    await once(inner, 'secure')
    // Only Node's own TLS server clears this, and an HTTP/2 session waits until it is cleared.
    Object.assign(inner, { secureConnecting: false })
  }
  if (isTls ? (inner as TLSSocket).alpnProtocol === 'h2' : startsHttp2(start)) return proxyHttp2(gateway, inner)
  listener.emit('connection', inner)
  inner.resume()
}

/** Such a tunnel is not opened, so that pinned certificates and other protocols work in it. */
function isWhollyLeftAlone({ engine, leftAlone }: Gateway, origin: string): boolean {
  const hasPathException = engine.settings.bypass.some((pattern) => /^!(\w+:\/\/)?[^/]*\/[^/]/.test(String(pattern)))
  return !hasPathException && ['/', '/any/path'].every((path) => leftAlone(origin + path, {}))
}

async function secured(gateway: Gateway, ca: LocalCa, socket: Socket, host: string): Promise<Duplex> {
  const inner = new TLSSocket(socket, {
    isServer: true,
    // A client that can speak either gets HTTP/1.1, for which the hooks work too.
    ALPNProtocols: ['http/1.1', 'h2'],
    secureContext: await ca.contextFor(host),
    SNICallback: (name, done) => void ca.contextFor(name).then((context) => done(null, context), done),
  })
  return inner.on('error', (error) => {
    if (!codeOf(error)?.startsWith('ERR_SSL_')) return
    gateway.report(
      `A client broke off TLS for ${host} (${codeOf(error)}). Have it trust ${ca.certificatePath}, or add "${host}" to bypass.`,
    )
  })
}
