import type { NetworkFailure } from '@swetch/client/protocol'
import { codeOf, messageOf, SwetchError } from '../errors'

const SETTING_TO_RAISE: Record<string, string> = {
  UND_ERR_CONNECT_TIMEOUT: 'upstream.connectTimeout',
  UND_ERR_HEADERS_TIMEOUT: 'upstream.headersTimeout',
  UND_ERR_BODY_TIMEOUT: 'upstream.bodyTimeout',
  UND_ERR_HEADERS_OVERFLOW: 'limits.headerSize',
}

/** The exchange with the upstream failed, so the app must fail as it would have without swetch. */
export class UpstreamFailure extends SwetchError {
  readonly failure: NetworkFailure

  constructor(url: string, cause: unknown) {
    const code = codeOf(cause) ?? 'ECONNRESET'
    const advice = SETTING_TO_RAISE[code] ? ` Raise ${SETTING_TO_RAISE[code]} to allow more.` : ''
    const message = `The exchange with ${new URL(url).origin} failed: ${messageOf(cause)}. Nothing was saved.${advice}`
    super('SWETCH_UPSTREAM_FAILED', message, { cause, status: 502 })
    this.failure = { code, message }
  }
}
