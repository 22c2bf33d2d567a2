import { Blob as NodeBlob } from 'node:buffer'
import { randomUUID } from 'node:crypto'
import { ReadableStream as NodeStream } from 'node:stream/web'
import { isRequest } from '@swetch/client/fetch-request'
import { presentAs } from '@swetch/client/follow'
import { FORM_TYPE } from '@swetch/core/content'
import { following } from './node-signals'
import { responseFor } from './session/realm-values'
import type { Realm } from './session/types'

/** Where undici, loaded in the realm, looks for its global dispatcher. */
const DISPATCHERS = [Symbol.for('undici.globalDispatcher.1'), Symbol.for('undici.globalDispatcher.2')]

/** A `fetch` that takes the realm's arguments, jsdom's too, and answers in its classes. */
export function fetchFor(realm: Realm, below: typeof fetch): typeof fetch {
  return async (input, init) => {
    try {
      return withPageBlobs(realm, responseFor(realm, await below(...nodeArguments(realm, input, init))))
    } catch (error) {
      throw error instanceof TypeError ? Object.setPrototypeOf(error, realm.TypeError.prototype) : error
    }
  }
}

/** jsdom's FileReader and FormData take only its own Blobs. An older jsdom's have no way to be read, so they get Node's. */
function withPageBlobs(realm: Realm, response: Response): Response {
  if (!realm.document || (realm.Blob as unknown) === NodeBlob) return response

  async function blob(this: Response): Promise<Blob> {
    const bytes = new Uint8Array(await this.arrayBuffer())
    const made = new realm.Blob([new realm.Uint8Array(bytes)], { type: this.headers.get('content-type') ?? '' })
    const readable = new NodeBlob([bytes])
    for (const name of ['text', 'arrayBuffer', 'bytes', 'stream'] as const) {
      if (!made[name]) Object.defineProperty(made, name, { value: readable[name]?.bind(readable) })
    }
    return made
  }
  return presentAs(response, { blob })
}

/** Leads a sandbox's traffic to this realm's interception, and gives it what jsdom lacks of fetch. */
export function equipSandbox(realm: Realm): void {
  realm.fetch = fetchFor(realm, globalThis.fetch)
  for (const key of DISPATCHERS) Reflect.set(realm, key, Reflect.get(globalThis, key))

  realm.Response ??= Response
  realm.Request ??= class extends Request {
    constructor(input: RequestInfo | URL, init?: RequestInit) {
      super(...nodeArguments(realm, input, init))
    }
  }
}

function nodeArguments(realm: Realm, input: RequestInfo | URL, init?: RequestInit): Parameters<typeof fetch> {
  const page = realm.document?.baseURI
  if (!page) return [input, init]

  const isRelative = !isRequest(input) && !URL.canParse(String(input)) && URL.canParse(String(input), page)
  const resource = isRelative ? new URL(String(input), page).href : input
  // Outside a sandbox, happy-dom's Request is the one in use, and takes happy-dom's classes.
  if (!init || isRequest(init as Request) || ('happyDOM' in realm && realm === globalThis)) return [resource, init]

  const { body, signal } = init
  const content = body && bodyMembers(realm, body, init.headers ?? (isRequest(input) ? input.headers : undefined))
  return [resource, { ...init, ...content, ...(signal && { signal: nodeSignal(signal) }) }]
}

function nodeSignal(signal: AbortSignal): AbortSignal {
  return (signal as object) instanceof AbortSignal ? signal : following(signal, AbortController)
}

interface Content {
  parts: (string | Blob)[]
  type: string
}

/** Node would send jsdom's own classes as `[object FormData]`. */
function bodyMembers(realm: Realm, body: BodyInit, given: HeadersInit | undefined): RequestInit & { duplex?: 'half' } {
  const content = contentOf(realm, body)
  if (!content) return { body }
  const parts = content.parts.map(nodePart)
  if (parts.every((part) => part !== undefined))
    return { body: new NodeBlob(parts, { type: content.type }) as BodyInit }

  // A newer jsdom's Blob can be read only by waiting, which a Request's constructor leaves to a stream.
  const headers = new Headers(given)
  if (content.type && !headers.has('content-type')) headers.set('content-type', content.type)
  return { body: NodeStream.from(bytesOf(content)) as BodyInit, headers, duplex: 'half', keepalive: false }
}

function contentOf(realm: Realm, body: BodyInit): Content | undefined {
  // happy-dom's classes have no tag.
  const kind =
    (['Blob', 'FormData'] as const).find((name) => body instanceof realm[name]) ??
    Object.prototype.toString.call(body).slice(8, -1)
  if (kind === 'URLSearchParams') return { parts: [String(body)], type: `${FORM_TYPE};charset=UTF-8` }
  if (kind === 'FormData') return multipartOf(body as FormData)
  return kind === 'Blob' || kind === 'File' ? { parts: [body as Blob], type: (body as Blob).type } : undefined
}

/** Undefined where a Blob cannot be read at once. An older jsdom's has no public way to be read, and keeps its bytes here. */
function nodePart(part: string | Blob): string | NodeBlob | undefined {
  if (typeof part === 'string' || (part as object) instanceof NodeBlob) return part as string | NodeBlob
  const inner = Object.getOwnPropertySymbols(part).find(({ description }) => description === 'impl')
  const { _bytes, _buffer } = inner ? Reflect.get(part, inner) : ({} as Record<string, undefined>)
  return inner && new NodeBlob([_bytes ?? _buffer])
}

async function* bytesOf({ parts }: Content): AsyncGenerator<Uint8Array> {
  for (const part of parts)
    yield typeof part === 'string' ? Buffer.from(part) : new Uint8Array(await part.arrayBuffer())
}

/** By hand, since jsdom's FormData hides Node's. */
function multipartOf(form: FormData): Content {
  const boundary = `formdata-${randomUUID()}`
  const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`

  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`
    if (typeof value === 'string') return [`${head}\r\n\r\n${value.replace(/\r\n?|\n/g, '\r\n')}\r\n`]
    const type = value.type || 'application/octet-stream'
    return [`${head}; filename=${quote(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, value, '\r\n']
  })
  return { parts: [...parts, `--${boundary}--\r\n`], type: `multipart/form-data; boundary=${boundary}` }
}
