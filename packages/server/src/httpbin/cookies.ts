import type { ReplyObject, StubCall } from '@swetch/core/options'
import { queryPairs } from './input'
import { BadInput, type BinRoute, get, jsonReply } from './route'

const EXPIRED = '; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Max-Age=0'

export const cookieRoutes: BinRoute[] = [
  get('/cookies', (call) => jsonReply({ cookies: cookiesOf(call) })),
  get('/cookies/set', (call) => setCookies(queryPairs(call))),
  get('/cookies/set/:name/:value', ({ params }) => setCookies([[params.name as string, params.value as string]])),
  get('/cookies/delete', (call) =>
    setCookies(
      Object.keys(call.query).map((name) => [name, '']),
      EXPIRED,
    ),
  ),
]

function cookiesOf({ headers }: StubCall): Record<string, string> {
  const pairs = (headers.cookie ?? '').split(';').filter((pair) => pair.trim())
  return Object.fromEntries(
    pairs.map((pair) => {
      const [name = '', value = ''] = pair.split(/=(.*)/s)
      return [name.trim(), unquote(value.replace(/^ +/, ''))]
    }),
  )
}

function setCookies(cookies: [string, string][], attributes = ''): ReplyObject {
  const lines = cookies.map(([name, value]) => {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      throw new BadInput("A cookie's name must be ASCII, with no spaces or separators.")
    return `${name}=${quote(value)}${attributes}; Path=/`
  })
  return { status: 302, headers: { location: '/cookies', 'set-cookie': lines } }
}

/** As Python's servers do: a value that a cookie cannot hold goes in quotes, with octal escapes for its bytes. */
function quote(value: string): string {
  const escaped = Buffer.from(value)
    .toString('latin1')
    .replace(/[^ -~]|[",;\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)
  return /[ \\]/.test(escaped) ? `"${escaped}"` : escaped
}

function unquote(value: string): string {
  const bytes = /^"(.*)"$/s
    .exec(value)?.[1]
    ?.replace(/\\([0-3][0-7]{2})/g, (_, octal: string) => String.fromCharCode(Number.parseInt(octal, 8)))
  return Buffer.from(bytes ?? value, 'latin1').toString()
}
