import { isIP } from 'node:net'
import { getSystemErrorMap } from 'node:util'
import { nextTurn } from '@swetch/core/base'
import { portOf, withoutBrackets } from '@swetch/core/upstream'
import type { MemorySocket } from './memory-socket'

const FIRST_LOCAL_PORT = 49_152
let connections = 0

/** What a TLS socket has beyond a plain one. No handshake takes place, so there is no certificate or session to show. */
const TLS_MEMBERS = {
  encrypted: true,
  authorized: true,
  authorizationError: null,
  alpnProtocol: false,
  getProtocol: (): string => 'TLSv1.3',
  getCipher: (): object => ({
    name: 'TLS_AES_256_GCM_SHA384',
    standardName: 'TLS_AES_256_GCM_SHA384',
    version: 'TLSv1.3',
  }),
  getPeerCertificate: (): object => ({}),
  getCertificate: (): object => ({}),
  getEphemeralKeyInfo: (): object => ({}),
  getSharedSigalgs: (): string[] => [],
  isSessionReused: (): boolean => false,
  setMaxSendFragment: (): boolean => true,
  ...Object.fromEntries(
    [
      'getPeerX509Certificate',
      'getX509Certificate',
      'getSession',
      'getTLSTicket',
      'getFinished',
      'getPeerFinished',
      'disableRenegotiation',
      'enableTrace',
    ].map((name) => [name, (): void => {}]),
  ),
}

/** Has the client's end of a connection look as one to `origin` does. A host name is not resolved, and stands at loopback. */
export function presentAsConnectedTo(socket: MemorySocket, origin: URL): MemorySocket {
  const host = withoutBrackets(origin.hostname)
  const isSix = isIP(host) === 6
  const family = isSix ? 'IPv6' : 'IPv4'
  return Object.assign(
    socket,
    {
      remoteAddress: isIP(host) ? host : '127.0.0.1',
      remoteFamily: family,
      remotePort: portOf(origin),
      localAddress: isSix ? '::1' : '127.0.0.1',
      localFamily: family,
      localPort: FIRST_LOCAL_PORT + (connections++ % 16_384),
    },
    origin.protocol === 'https:' && { ...TLS_MEMBERS, servername: !isIP(host) && host },
  )
}

/** Has a socket be connecting until its client has had the chance to listen, and then emit what a real one does. */
export function emitConnecting(socket: MemorySocket, origin: URL): void {
  const host = withoutBrackets(origin.hostname)
  socket.connecting = true
  void nextTurn().then(() => {
    if (socket.destroyed) return
    if (!isIP(host)) socket.emit('lookup', null, socket.remoteAddress, 4, host)
    socket.connecting = false
    socket.emit('connect')
    socket.emit('ready')
    if (origin.protocol === 'https:') socket.emit('secureConnect')
  })
}

/** The system call in which Node meets each failure. Some clients retry only those of `connect`. */
const SYSTEM_CALLS: Record<string, string> = {
  ECONNREFUSED: 'connect',
  EHOSTUNREACH: 'connect',
  ENETUNREACH: 'connect',
  ETIMEDOUT: 'connect',
  ENOTFOUND: 'getaddrinfo',
  EAI_AGAIN: 'getaddrinfo',
  ECONNRESET: 'read',
  EPIPE: 'write',
}

/** An error with the members that Node gives one of this code, on a connection to `origin`. */
export function socketError(message: string, code: string, origin: URL): Error {
  const syscall = SYSTEM_CALLS[code]
  const host = withoutBrackets(origin.hostname)
  return Object.assign(
    new Error(message),
    { code },
    syscall && { syscall, errno: [...getSystemErrorMap()].find(([, [name]]) => name === code)?.[0] },
    syscall === 'connect' && { address: host, port: portOf(origin) },
    syscall === 'getaddrinfo' && { hostname: host },
  )
}
