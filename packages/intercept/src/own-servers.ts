import { AsyncLocalStorage } from 'node:async_hooks'
import type { IncomingMessage } from 'node:http'
import net, { type AddressInfo } from 'node:net'
import { RUN_HEADER, SCOPE_HEADER } from '@swetch/client/protocol'
import { type Steering, steeringOf } from '@swetch/core/exchange'
import type { OwnPorts } from '@swetch/core/run'
import { patch, type Undo } from './patch'

export interface OwnServers {
  /** The scope and run named by the request that one of these servers is handling now, if any. */
  steering(): Steering | undefined
  undo: Undo
}

/** Keeps `ports` up to date with the servers that start in this process from now on. */
export function watchOwnServers(ports: OwnPorts): OwnServers {
  const handling = new AsyncLocalStorage<Steering | undefined>()

  function handle(incoming: IncomingMessage, emit: () => boolean): boolean {
    const { [SCOPE_HEADER]: scope, [RUN_HEADER]: run } = incoming.headers as Record<string, string>
    if (!scope) return handling.getStore() ? handling.run(undefined, emit) : emit()

    const steering = steeringOf({ [SCOPE_HEADER]: scope, [RUN_HEADER]: run ?? '' })
    // A body's events come from the socket's context, and body parsers carry on from there.
    const emitOnBody = incoming.emit.bind(incoming)
    incoming.emit = (event: string, ...values: unknown[]): boolean =>
      handling.run(steering, emitOnBody, event, ...values)
    return handling.run(steering, emit)
  }

  function keepTrackOf(server: net.Server): void {
    const port = (server.address() as AddressInfo | null)?.port
    if (!port) return
    ports.add(port)
    server.once('close', () => ports.delete(port))
  }

  const undoEmit = patch(
    net.Server.prototype,
    'emit',
    (below, isActive) =>
      function (this: net.Server, event: string, ...values: unknown[]): boolean {
        const emit = (): boolean => Reflect.apply(below, this, [event, ...values])
        if (!isActive()) return emit()
        if (event === 'listening') keepTrackOf(this)
        return event === 'request' && (values[0] as IncomingMessage)?.headers
          ? handle(values[0] as IncomingMessage, emit)
          : emit()
      },
  )
  // supertest sends its request as soon as `listen` returns, before the event.
  const undoListen = patch(
    net.Server.prototype,
    'listen',
    (below, isActive) =>
      function (this: net.Server, ...values: unknown[]): net.Server {
        Reflect.apply(below, this, values)
        if (isActive()) keepTrackOf(this)
        return this
      },
  )

  return {
    steering: () => handling.getStore(),
    undo(): void {
      undoListen()
      undoEmit()
    },
  }
}
