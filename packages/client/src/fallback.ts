// For what is not the runtime's own fetch, Request or body. Loaded only when a shim meets one.
import crossFetch, { Headers, Request } from 'cross-fetch'
import type { FetchRuntime } from './fetch-request'

/** For runtimes with no fetch of their own, such as Jest's jsdom. `underlying` is a polyfill, where there is one. */
export function fallbackRuntime(underlying: typeof fetch = crossFetch): FetchRuntime {
  return { fetch: underlying.bind(globalThis), Headers, Request, encodeBody }
}

/** Copies a Request of another class, such as a polyfill's or an iframe's, whose URL may be relative. */
export async function copyRequest(runtime: FetchRuntime, foreign: Request, url: string): Promise<Request> {
  const { method, headers, redirect, credentials, integrity } = foreign
  const body = /^(GET|HEAD)$/.test(method) ? undefined : new Uint8Array(await foreign.arrayBuffer())
  return new runtime.Request(url, { method, headers: [...headers], body, redirect, credentials, integrity })
}

/** cross-fetch would send jsdom's FormData and Blob as the text `[object …]`. */
async function encodeBody(init: RequestInit, requestHeaders?: HeadersInit): Promise<RequestInit> {
  const { body } = init
  const tag = Object.prototype.toString.call(body)
  // The form-data package has the same tag, and is a stream that cross-fetch can send.
  const isForm = tag === '[object FormData]' && 'entries' in (body as object)
  if (!isForm && !/ (Blob|File)]/.test(tag)) return init

  const blob = isForm ? multipart(body as FormData) : (body as Blob)
  const headers = new Headers(init.headers ?? requestHeaders)
  if (blob.type && !headers.has('content-type')) headers.set('content-type', blob.type)
  return { ...init, headers, body: await bytesOf(blob) }
}

function multipart(form: FormData): Blob {
  const boundary = `----swetch${Math.random().toString(36).slice(2)}`
  const withCrlf = (text: string): string => text.replace(/\r\n|\r|\n/g, '\r\n')
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`

  const parts = [...form.entries()].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrlf(name))}`
    if (typeof value === 'string') return [`${head}\r\n\r\n${withCrlf(value)}\r\n`]

    const type = value.type || 'application/octet-stream'
    return [`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, value, '\r\n']
  })
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` })
}

async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof blob.arrayBuffer === 'function') return new Uint8Array(await blob.arrayBuffer())

  // jsdom's Blob can be read in no other way.
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = (): void => resolve(new Uint8Array(reader.result as ArrayBuffer))
    reader.onerror = (): void => reject(reader.error)
    reader.readAsArrayBuffer(blob)
  })
}
