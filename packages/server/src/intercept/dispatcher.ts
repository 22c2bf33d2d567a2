import type { Socket } from 'node:net'
import { runInThisContext } from 'node:vm'
import type * as Undici from 'undici'
import { lazy } from '../lazy'
import { undici } from '../upstream/undici'
import { connect, urlOf } from './connection'
import { type Interception, plainHeaders } from './interception'
import { patch, type Undo, undoAll } from './patch'

type Dispatcher = Undici.Dispatcher
type Realm = Record<symbol, Dispatcher | undefined>

/** Where every copy of undici keeps its global dispatcher: one key for each version of that interface. */
const KEYS = [Symbol.for('undici.globalDispatcher.1'), Symbol.for('undici.globalDispatcher.2')]

/** Intercepts the `undici` package, and a `fetch` that the app took before it was replaced. */
export function interceptUndici(interception: Interception): Undo {
  // Reading this has Node load its own undici, which sets the default dispatcher.
  void globalThis.Response
  // Under Jest, Node's fetch belongs to the outer realm, and the `undici` package to the test's.
  const realms = new Set<Realm>([globalThis, runInThisContext('globalThis')])
  const fallback = lazy(() => new (undici().Agent)())

  return undoAll(
    [...realms].flatMap((realm) =>
      KEYS.map((key) =>
        patch(realm, key, (below, isActive) => dispatcherOver(below ? () => below : fallback, interception, isActive)),
      ),
    ),
  )
}

function dispatcherOver(below: () => Dispatcher, interception: Interception, isActive: () => boolean): object {
  const dispatch: Dispatcher['dispatch'] = (options, handler) => {
    const { origin } = new URL(options.origin as string)
    const headers = { ...plainHeaders(options.headers), ...(options.upgrade && { upgrade: String(options.upgrade) }) }
    const isTaken =
      isActive() && options.method !== 'CONNECT' && interception.takes(urlOf(origin, options.path), headers)
    if (!isTaken) return below().dispatch(options, handler)

    const socket = connect(interception, origin) as unknown as Socket
    const client = new (undici().Client)(origin, {
      connect: (_, done) => void Promise.resolve().then(() => done(null, socket)),
      maxHeaderSize: interception.limits.headerSize,
    })
    client.dispatch(options, handler)
    client.close(() => socket.destroy())
    return true
  }

  return new Proxy(
    { dispatch },
    {
      get(own, name): unknown {
        if (Object.hasOwn(own, name)) return Reflect.get(own, name)
        const value = Reflect.get(below(), name)
        // The other methods, such as `request`, must go on to this `dispatch`.
        return name === 'close' || name === 'destroy' ? value.bind(below()) : value
      },
    },
  )
}
