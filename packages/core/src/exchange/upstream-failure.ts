import type { NetworkFailure } from '@swetch/client/protocol'
import { codeOf, messageOf, SwetchError } from '../base/errors'

const SETTING_TO_RAISE: Record<string, string> = {
  UND_ERR_CONNECT_TIMEOUT: 'upstream.connectTimeout',
  UND_ERR_HEADERS_TIMEOUT: 'upstream.headersTimeout',
  UND_ERR_BODY_TIMEOUT: 'upstream.bodyTimeout',
  UND_ERR_HEADERS_OVERFLOW: 'limits.headerSize',
}

/** The cause of a failure that is nobody's fault. */
export const APP_LEFT = { code: 'ABORT_ERR', message: 'the app stopped waiting' }

function adviceOn(code: string): string {
  if (SETTING_TO_RAISE[code]) return ` Raise ${SETTING_TO_RAISE[code]} to allow more.`
  if (/CERTIFICATE_REQUIRED/.test(code)) return ' Give it a client certificate in upstream.clientCertificates.'
  if (/SELF_SIGNED|^UNABLE_TO_/.test(code))
    return ' If its CA is your own, name that with --upstream-ca or upstream.ca.'
  return ''
}

/** The exchange with the upstream failed, so the app must fail as it would have without swetch. */
export class UpstreamFailure extends SwetchError {
  readonly failure: NetworkFailure

  constructor(url: string, cause: unknown) {
    const code = codeOf(cause) ?? 'ECONNRESET'
    const advice = adviceOn(code)
    const message = `The exchange with ${new URL(url).origin} failed: ${messageOf(cause)}. Nothing was saved.${advice}`
    super('SWETCH_UPSTREAM_FAILED', message, { cause, status: 502 })
    this.failure = { code, message }
  }
}
