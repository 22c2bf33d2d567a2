import type { ReplyObject, StubCall } from '@swetch/core/options'
import { echoBody } from './echo'
import { parameter, wholeNumber, wholeParameter } from './input'
import { anyMethod, BadInput, type BinRoute, get, redirectReply } from './route'

export const redirectRoutes: BinRoute[] = [
  get('/redirect/:n', (call) => countDown(call, /^true$/i.test(parameter(call, 'absolute') ?? ''))),
  get('/relative-redirect/:n', (call) => countDown(call, false)),
  get('/absolute-redirect/:n', (call) => countDown(call, true)),
  anyMethod('/redirect-to', redirectTo),
]

function countDown(call: StubCall, isAbsolute: boolean): ReplyObject {
  const left = wholeParameter(call, 'n', { least: 1 }) - 1
  const path = left === 0 ? '/get' : `/${isAbsolute ? 'absolute' : 'relative'}-redirect/${left}`
  return redirectReply(isAbsolute ? new URL(path, call.url).href : path)
}

function redirectTo(call: StubCall): ReplyObject {
  const { form } = echoBody(call)
  const given = (name: string): string | undefined => parameter(call, name) ?? ([form[name]].flat()[0] as string)

  const url = given('url')
  if (!url) throw new BadInput('Say where to, as in /redirect-to?url=/get.')
  const status = wholeNumber('status_code', given('status_code'), { fallback: 302, least: 300, most: 399 })
  return redirectReply(url.replace(/[^!-~]+/g, encodeURI), status)
}
