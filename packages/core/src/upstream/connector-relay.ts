// Under `swetch run` a client's connector is in the app's process, and the request goes upstream from the server's.
// The server connects to the app over loopback, and sends a line with a ticket and a plan. The app opens the
// connection, answers with a line, and from then on passes the bytes on in both directions.
import { once } from 'node:events'
import net, { type AddressInfo, type Socket } from 'node:net'
import { codeOf, messageOf } from '../base/errors'
import { lazy } from '../base/lazy'
import { nodeCrypto } from '../base/node-crypto'
import { type ConnectionPlan, type Connector, settingsFromText, settingsToText } from '../exchange/client-settings'

const LOOPBACK = '127.0.0.1'
/** In bytes. A plan may hold all the root certificates. */
const LONGEST_LINE = 16 << 20

interface Order {
  ticket: string
  plan: ConnectionPlan
}

interface Reply {
  failure?: { message: string; code?: string }
}

const lent = new Map<string, Connector>()

const relayPort = lazy(async (): Promise<number> => {
  const server = net.createServer({ noDelay: true }, (socket) => void serve(socket).catch(() => socket.destroy()))
  // A worker of a cluster would otherwise share the port with the other workers.
  await once(server.listen({ host: LOOPBACK, port: 0, exclusive: true }).unref(), 'listening')
  return (server.address() as AddressInfo).port
})

/** Lets another process use a connector until `use` has settled. `use` is given what to send to that process. */
export async function lendConnector<Result>(
  connector: Connector,
  use: (relayed: Connector) => Promise<Result>,
): Promise<Result> {
  const relay = { port: await relayPort(), ticket: nodeCrypto().randomUUID() }
  lent.set(relay.ticket, connector)
  try {
    return await use({ hasOwnRoute: connector.hasOwnRoute, relay })
  } finally {
    lent.delete(relay.ticket)
  }
}

/** Has a connector open a connection, in whichever process it is. */
export async function openWith({ open, relay }: Connector, plan: ConnectionPlan): Promise<Socket> {
  if (open) return open(plan)

  const { port, ticket } = relay as NonNullable<Connector['relay']>
  const socket = net.connect({ host: LOOPBACK, port, noDelay: true }).on('error', () => {})
  socket.write(`${settingsToText({ ticket, plan } satisfies Order)}\n`)
  const { failure } = await readLine<Reply>(socket)
  if (!failure) return socket
  socket.destroy()
  throw Object.assign(new Error(failure.message), { code: failure.code })
}

async function serve(socket: Socket): Promise<void> {
  // The app's request keeps its process alive for as long as it needs to be.
  socket.on('error', () => {}).unref()
  const { ticket, plan } = await readLine<Order>(socket)
  const connector = lent.get(ticket)
  if (!connector) return void socket.destroy()

  const lineOf = (reply: Reply): string => `${JSON.stringify(reply)}\n`
  try {
    const upstream = await openWith(connector, plan)
    upstream.on('error', () => socket.destroyed || socket.resetAndDestroy()).unref?.()
    if (socket.destroyed) return void upstream.destroy()
    socket.once('close', () => upstream.destroy()).write(lineOf({}))
    socket.pipe(upstream).pipe(socket)
  } catch (error) {
    socket.end(lineOf({ failure: { message: messageOf(error), code: codeOf(error) } }))
  }
}

/** Reads a line of JSON, and leaves what follows it in the socket. */
async function readLine<Value>(socket: Socket): Promise<Value> {
  let bytes = Buffer.alloc(0)
  for await (const piece of socket.iterator({ destroyOnReturn: false })) {
    bytes = Buffer.concat([bytes, piece])
    if (piece.includes('\n') || bytes.length > LONGEST_LINE) break
  }

  const end = bytes.indexOf('\n')
  if (end < 0) throw new Error("the app's process did not open the connection")
  if (end + 1 < bytes.length) socket.unshift(bytes.subarray(end + 1))
  return settingsFromText(bytes.toString('utf8', 0, end))
}
