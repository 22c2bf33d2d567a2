import net from 'node:net'
import { portOf } from './addresses'

/** On a module of Node's, since that is shared by every copy of swetch in a process, also in Jest's sandboxes. */
const SHARED = Symbol.for('swetch.httpAddresses')

function addresses(): Set<string> {
  const holder = net as { [SHARED]?: Set<string> }
  holder[SHARED] ??= new Set()
  return holder[SHARED]
}

export const hostAndPort = (url: URL): string => `${url.hostname}:${portOf(url)}`

/** Notes that swetch sends HTTP to this URL's address, or lets the app do so. A connection to it is then not unseen. */
export function noteHttpAddress(url: string): void {
  addresses().add(hostAndPort(new URL(url)))
}

export const isHttpAddress = (url: URL): boolean => addresses().has(hostAndPort(url))
