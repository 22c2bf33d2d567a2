import { SwetchError } from '../base/errors'
import { nodeCrypto } from '../base/node-crypto'
import { settingsFromText, settingsToText } from '../exchange/client-settings'
import type { EngineRequest } from '../exchange/exchange'

/**
 * The preload hands a client's TLS and proxy settings to the run's server before the request's body, since a list of
 * CAs is too long for a header. This header has the run's key and their length.
 */
const SETTINGS_HEADER = 'x-swetch-client-settings'

/** Holds the run's key and, after a space, the address of the server that takes it. */
export const RUN_KEY_VARIABLE = 'SWETCH_RUN_KEY'

export const newRunKey = (): string => nodeCrypto().randomBytes(16).toString('hex')

type Carrier = Pick<EngineRequest, 'headers' | 'body' | 'clientSettings'>

/** Moves the settings into the headers and the body, if `server` is the run's own. No other is given a private key. */
export function packClientSettings<Request extends Carrier>(request: Request, server: string): Request {
  const [key, address] = (request.clientSettings && process.env[RUN_KEY_VARIABLE]?.split(' ')) ?? []
  if (address !== server) return request

  const packed = Buffer.from(settingsToText(request.clientSettings))
  const headers = { ...request.headers, [SETTINGS_HEADER]: `${key} ${packed.length}` }
  return { ...request, headers, body: Buffer.concat(request.body ? [packed, request.body] : [packed]) }
}

/** Moves them back. Throws where the sender does not have the run's key, or the server belongs to no run. */
export function unpackClientSettings(request: Carrier, runKey: string | undefined): void {
  const header = request.headers[SETTINGS_HEADER]
  if (header === undefined) return

  const [, key, length] = /^([\da-f]{32}) (\d+)$/.exec(header) ?? []
  const { body } = request
  if (!key || !runKey || !body || !nodeCrypto().timingSafeEqual(Buffer.from(key), Buffer.from(runKey))) {
    const message = `Only the preload of a \`swetch run\` may send ${SETTINGS_HEADER}. Give TLS and proxy settings to the server's "upstream" option.`
    throw new SwetchError('SWETCH_BAD_REQUEST', message, { status: 403 })
  }
  request.clientSettings = settingsFromText(body.toString('utf8', 0, Number(length)))
  request.body = body.length > Number(length) ? body.subarray(Number(length)) : undefined
  delete request.headers[SETTINGS_HEADER]
}
