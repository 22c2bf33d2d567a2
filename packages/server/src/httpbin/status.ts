import type { ReplyObject, StubCall } from '@swetch/core/options'
import { fieldsOf } from './echo'
import { checkHeader, decimalNumber, queryPairs, wholeNumber } from './input'
import { anyMethod, BadInput, type BinRoute, jsonText } from './route'

const ONWARD = { location: '/redirect/1' }
export const BASIC_CHALLENGE = 'Basic realm="Fake Realm"'

/** What a client needs to act on a status. */
const HEADERS_BY_STATUS: Record<number, Record<string, string>> = {
  ...Object.fromEntries([301, 302, 303, 305, 307, 308].map((status) => [status, ONWARD])),
  401: { 'www-authenticate': BASIC_CHALLENGE },
  407: { 'proxy-authenticate': BASIC_CHALLENGE },
}

export const statusRoutes: BinRoute[] = [
  anyMethod('/status/:codes', ({ params }) => {
    const status = chooseStatus(params.codes as string)
    return { status, headers: HEADERS_BY_STATUS[status] }
  }),
  { path: '/response-headers', methods: ['GET', 'HEAD', 'POST'], handle: responseHeaders },
]

/** A 1xx status is no final answer. */
export function statusNumber(name: string, text: string | undefined): number {
  return wholeNumber(name, text, { fallback: 200, least: 200, most: 999 })
}

/** One of `200,500`, or of `200:9,500:1` by weight. */
function chooseStatus(codes: string): number {
  const choices = codes.split(',').map((choice) => {
    const [code, weight] = choice.split(/:(.*)/s)
    return { status: statusNumber('A status', code), weight: decimalNumber('A weight', weight, { fallback: 1 }) }
  })

  let total = 0
  const ends = choices.map(({ weight }) => (total += weight))
  const point = Math.random() * total
  const chosen = choices[ends.findIndex((end) => point < end)]
  if (!chosen) throw new BadInput('Give at least one status a weight above 0.')
  return chosen.status
}

function responseHeaders(call: StubCall): ReplyObject {
  const headers = queryPairs(call).filter(([name]) => name.toLowerCase() !== 'content-length')
  for (const [name, value] of headers) checkHeader(name, value)
  if (!headers.some(([name]) => name.toLowerCase() === 'content-type'))
    headers.unshift(['Content-Type', 'application/json'])

  // The body states its own length, which may make it longer.
  const bodyOf = (length: number): string => {
    const body = jsonText({ 'Content-Length': String(length), ...fieldsOf(headers) })
    return Buffer.byteLength(body) === length ? body : bodyOf(Buffer.byteLength(body))
  }
  return { headers, body: bodyOf(0) }
}
