import Module, { createRequire } from 'node:module'
import type { Socket } from 'node:net'
import { runInThisContext } from 'node:vm'
import { lazy } from '@swetch/core/base'
import type { ClientSettings } from '@swetch/core/exchange'
import { OWN_TRAFFIC, undici } from '@swetch/core/upstream'
import type * as Undici from 'undici'
import { originOf, STANDS_FOR, settingsOfDispatcher, symbolOf } from './client-settings'
import { connect, urlOf } from './connection'
import { type Interception, plainHeaders } from './interception'
import { patch, type Undo, undoAll } from './patch'

type Dispatcher = Undici.Dispatcher
type Dispatch = Dispatcher['dispatch']
type Options = Parameters<Dispatch>[0] & { [SETTINGS]?: ClientSettings }
type Realm = Record<symbol, Dispatcher | undefined>

/** Where every copy of undici keeps its global dispatcher: one key for each version of that interface. */
const KEYS = [Symbol.for('undici.globalDispatcher.1'), Symbol.for('undici.globalDispatcher.2')]
const SETTINGS: unique symbol = Symbol.for('swetch.clientSettings')
const INNER_DISPATCH: unique symbol = Symbol('dispatch')
const UNDICI_ENTRY = /(^|[\\/])undici([\\/]index\.js)?$/

/** Intercepts the `undici` package, and a `fetch` that the app took before it was replaced. */
export function interceptUndici(interception: Interception): Undo {
  // Reading this has Node load its own undici, which sets the default dispatcher.
  // Requests that swetch leaves alone must go to that dispatcher, since another version of undici may refuse them.
  void globalThis.Response
  // Under Jest, Node's fetch belongs to the outer realm, and the `undici` package to the test's.
  const realms = new Set<Realm>([globalThis, runInThisContext('globalThis')])
  const fallback = lazy(() => new (undici().Agent)())

  const undos = [...realms].flatMap((realm) =>
    KEYS.flatMap((key) => [
      ...layersOf(realm[key]).map((held) => interceptHeld(held, interception)),
      patch(realm, key, (below, isActive) => dispatcherOver(below, fallback, interception, isActive)),
    ]),
  )
  return undoAll([...undos, interceptOwnAgents(interception)])
}

/** A global dispatcher, and those that earlier installs replaced with it. */
function layersOf(dispatcher: Dispatcher | undefined): Dispatcher[] {
  return dispatcher ? [dispatcher, ...layersOf(Reflect.get(dispatcher, STANDS_FOR))] : []
}

/**
 * Code that ran earlier may hold the global dispatcher itself, as jsdom does for XMLHttpRequest. It may also have bound
 * `dispatch`, so this patches the inner method that `dispatch` calls.
 */
function interceptHeld(held: Dispatcher, interception: Interception): Undo {
  const key = !isMock(held) && symbolOf(held, 'dispatch')
  if (!key) return () => {}

  return patch(
    held as unknown as Record<symbol, Dispatch>,
    key,
    (below, isActive): Dispatch =>
      (options, handler) => {
        const isTaken = isActive() && take(interception, withSettingsOf(held, options), handler)
        return isTaken || below.call(held, options, handler)
      },
  )
}

/** The TLS and proxy settings with which fetch would send a request with these options. */
export function settingsOfFetch(init: RequestInit | undefined): ClientSettings | undefined {
  return settingsOfDispatcher(dispatcherOf(init))
}

function dispatcherOf(init: RequestInit | undefined): object | undefined {
  return (init as { dispatcher?: object } | undefined)?.dispatcher ?? (globalThis as Realm)[KEYS[0] as symbol]
}

/** The outermost dispatcher has the settings, and the request may be taken only where it reaches a Client. */
function withSettingsOf(dispatcher: object, options: Options): Options {
  const settings = options[SETTINGS] ?? settingsOfDispatcher(dispatcher)
  return settings ? { ...options, [SETTINGS]: settings } : options
}

/** Whether a fetch with these options goes to undici's MockAgent, whose mocks come first. */
export function goesToMock(init: RequestInit | undefined): boolean {
  return isMock(dispatcherOf(init))
}

const isMock = (dispatcher: object | undefined): boolean =>
  !!(dispatcher as { isMockActive?: boolean } | undefined)?.isMockActive

function dispatcherOver(
  replaced: Dispatcher | undefined,
  fallback: () => Dispatcher,
  interception: Interception,
  isActive: () => boolean,
): object {
  // Nothing is replaced where no copy of undici has been loaded yet. The fallback is slow to load, and seldom needed.
  const below = (): Dispatcher => replaced ?? fallback()
  const passOn: Dispatch = (options, handler) => below().dispatch(replaced ? options : forOwnCopy(options), handler)
  // As in undici, `dispatch` calls an inner method, so that a later install can patch this dispatcher too.
  const dispatch: Dispatch = (options, handler) => members[INNER_DISPATCH](options, handler)
  const inner: Dispatch = (options, handler) => {
    const { maxRedirections, ...single } = options as typeof options & { maxRedirections?: number }
    if (replaced && (!isActive() || isMock(replaced))) return passOn(options, handler)
    if (!maxRedirections)
      return (isActive() && take(interception, withSettingsOf(members, options), handler)) || passOn(options, handler)
    // An Agent of undici 6 follows redirects itself, and refuses the handlers that swetch's undici 7 would give it.
    const followsItself = layersOf(replaced).some((layer) => symbolOf(layer, 'maxRedirections'))
    if (followsItself && !originToTake(interception, options)) return passOn(options, handler)

    // undici 6 follows redirects in the Agent that this stands in for.
    const { Dispatcher, interceptors } = undici()
    const following = Object.assign(new Dispatcher(), { dispatch }).compose(interceptors.redirect({ maxRedirections }))
    return following.dispatch(single, handler)
  }

  const members = {
    dispatch,
    [INNER_DISPATCH]: inner,
    [STANDS_FOR]: replaced,
    get isMockActive(): boolean {
      return isMock(replaced)
    },
  }
  return new Proxy(members, {
    get(own, name): unknown {
      if (Object.hasOwn(own, name)) return Reflect.get(own, name)
      const value = Reflect.get(below(), name)
      // The other methods, such as `request`, must go on to this `dispatch`.
      return name === 'close' || name === 'destroy' ? value.bind(below()) : value
    },
  })
}

/** An Agent or a Pool that the app made goes past the global dispatcher, but ends in a Client of its copy of undici. */
function interceptOwnAgents(interception: Interception): Undo {
  const undos: Undo[] = []
  const patched = new WeakSet<object>()

  function patchCopy(exported: unknown): void {
    const { Client, Agent, ProxyAgent, Socks5ProxyAgent, Pool, RoundRobinPool } = (exported ?? {}) as Partial<
      typeof Undici
    >
    const prototype = Client?.prototype
    if (!prototype || patched.has(prototype)) return
    patched.add(prototype)
    for (const { prototype: agent } of [Agent, ProxyAgent, Socks5ProxyAgent, Pool, RoundRobinPool].flatMap(
      (one) => one ?? [],
    )) {
      undos.push(
        patch(
          agent as Dispatcher,
          'dispatch',
          (below, isActive): Dispatch =>
            function (this: Dispatcher, options, handler) {
              return below.call(this, isActive() ? withSettingsOf(this, options) : options, handler)
            },
        ),
      )
    }
    undos.push(
      patch(
        prototype,
        'dispatch',
        (below, isActive): Dispatch =>
          function (this: Dispatcher, options, handler) {
            const isTaken =
              isActive() &&
              take(
                interception,
                withSettingsOf(this, { ...options, origin: options.origin ?? originOf(this) }),
                handler,
              )
            return isTaken || below.call(this, options, handler)
          },
      ),
    )
  }

  // Jest has a module loader of its own, which this does not reach.
  const loader = Module as unknown as { _load(name: string, ...rest: unknown[]): unknown }
  undos.push(
    patch(loader, '_load', (below, isActive) => (name: string, ...rest: unknown[]): unknown => {
      const exported = below.call(loader, name, ...rest)
      if (isActive() && UNDICI_ENTRY.test(name)) patchCopy(exported)
      return exported
    }),
  )
  const { cache } = createRequire(import.meta.url)
  for (const path of Object.keys(cache)) if (UNDICI_ENTRY.test(path)) patchCopy(cache[path]?.exports)
  return undoAll(undos)
}

/** Undefined where the request is left alone. */
function originToTake(interception: Interception, options: Options): string | undefined {
  if (OWN_TRAFFIC in options || options.method === 'CONNECT' || !URL.canParse(String(options.origin))) return undefined
  const { origin } = new URL(options.origin as string)
  const headers = { ...plainHeaders(options.headers), ...(options.upgrade && { upgrade: String(options.upgrade) }) }
  return interception.takes(urlOf(origin, options.path), headers) ? origin : undefined
}

function take(interception: Interception, options: Options, handler: Parameters<Dispatch>[1]): boolean {
  const origin = originToTake(interception, options)
  if (!origin) return false

  const socket = connect(interception, origin, { settings: options[SETTINGS] }) as unknown as Socket
  const client = new (undici().Client)(origin, {
    connect: (_, done) => void Promise.resolve().then(() => done(null, socket)),
    maxHeaderSize: interception.limits.headerSize,
  })
  client.dispatch({ ...forOwnCopy(options), [OWN_TRAFFIC]: true } as typeof options, handler)
  // After an upgrade the socket is the app's.
  client.close(() => void (options.upgrade || socket.destroy()))
  return true
}

/** Options that the app's copy of undici takes, as swetch's copy takes them. */
function forOwnCopy(given: Parameters<Dispatch>[0]): Parameters<Dispatch>[0] {
  // Version 6 has acted on these by now, and version 7 refuses them.
  const {
    throwOnError: _throws,
    maxRedirections: _follows,
    ...options
  } = given as typeof given & { maxRedirections?: number; throwOnError?: boolean }
  // Where the app sets a Content-Length, version 6's fetch appends its own, as in `3, 3`. Version 7 refuses that.
  const [name, lengths] = Object.entries(options.headers ?? {}).find(([one]) => /^content-length$/i.test(one)) ?? []
  if (name && typeof lengths === 'string')
    options.headers = { ...options.headers, [name]: lengths.split(',')[0] } as typeof options.headers
  if (Object.prototype.toString.call(options.body) !== '[object FormData]') return options

  // Each copy reads only its own FormData.
  const form = new (undici().FormData)()
  for (const [name, value] of options.body as Undici.FormData) form.append(name, value)
  return { ...options, body: form }
}
