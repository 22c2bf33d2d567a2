import { isUtf8 } from 'node:buffer'
import type { StubCall } from '@swetch/core/options'
import { anyMethod, type BinRoute, get, jsonReply } from './route'

type Fields = Record<string, unknown>

interface EchoedBody {
  data: string
  files: Fields
  form: Fields
  json: unknown
}

interface UploadedFile {
  type?: string
  content: string | Uint8Array
}

const NO_BODY: EchoedBody = { data: '', files: {}, form: {}, json: null }

export const echoRoutes: BinRoute[] = [
  get('/get', (call) => jsonReply(echo(call))),
  ...['POST', 'PUT', 'PATCH', 'DELETE'].map(
    (method): BinRoute => ({
      path: `/${method.toLowerCase()}`,
      methods: [method],
      handle: (call) => jsonReply(echoWithBody(call)),
    }),
  ),
  ...['/anything', '/anything/*'].map((path) =>
    anyMethod(path, (call) => jsonReply({ method: call.method, ...echoWithBody(call) })),
  ),
  get('/headers', (call) => jsonReply({ headers: echo(call).headers })),
  get('/ip', (call) => jsonReply({ origin: echo(call).origin })),
  get('/user-agent', ({ headers }) => jsonReply({ 'user-agent': headers['user-agent'] ?? null })),
]

export function echo({ url, query, headers, remoteAddress }: StubCall): Fields {
  const named = Object.entries({ host: new URL(url).host, ...headers }).map(([name, value]) => [
    name.replace(/(?<=^|-)[a-z]/g, (letter) => letter.toUpperCase()),
    value,
  ])
  const origin = headers['x-forwarded-for'] ?? remoteAddress?.replace(/^::ffff:/, '')
  return { args: query, headers: Object.fromEntries(named.sort()), origin, url }
}

export function echoWithBody(call: StubCall): Fields {
  return { ...echo(call), ...echoBody(call) }
}

export function echoBody({ headers, body, bytes }: StubCall): EchoedBody {
  const type = headers['content-type'] ?? ''
  const isParsed = typeof body === 'object' && body !== null && !(body instanceof Uint8Array)
  if (isParsed && /^multipart\/form-data\b/i.test(type)) return echoMultipart(body)

  const data = textOrDataUrl(bytes)
  // Not `body`, which is JSON wherever it looks like JSON, whatever type the client named.
  if (/^application\/x-www-form-urlencoded\b/i.test(type) && isUtf8(bytes))
    return { ...NO_BODY, form: fieldsOf([...new URLSearchParams(data)]) }
  return { ...NO_BODY, data, json: isParsed ? body : scalarOf(data) }
}

function echoMultipart(parts: Fields): EchoedBody {
  const form: [string, string][] = []
  const files: [string, string][] = []

  for (const [name, values] of Object.entries(parts)) {
    for (const part of [values].flat() as (string | Uint8Array | UploadedFile)[]) {
      if (typeof part === 'string' || part instanceof Uint8Array) form.push([name, textOrDataUrl(part)])
      else files.push([name, textOrDataUrl(part.content, part.type)])
    }
  }
  return { ...NO_BODY, form: fieldsOf(form), files: fieldsOf(files) }
}

/** As in `query`, a repeated name has a list. */
export function fieldsOf(pairs: [string, string][]): Fields {
  const lists = new Map<string, string[]>(pairs.map(([name]) => [name, []]))
  for (const [name, value] of pairs) lists.get(name)?.push(value)
  return Object.fromEntries([...lists].map(([name, list]) => [name, list.length > 1 ? list : list[0]]))
}

function textOrDataUrl(content: string | Uint8Array, type = 'application/octet-stream'): string {
  const bytes = Buffer.from(content)
  return isUtf8(bytes) ? bytes.toString() : `data:${type};base64,${bytes.toString('base64')}`
}

/** A list or an object that `body` does not hold is broken, or nested too deeply to be written again. */
function scalarOf(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? null : JSON.parse(text)
  } catch {
    return null
  }
}
