import type { NetworkFailure } from '@swetch/client/protocol'
import { codeOf, messageOf, SwetchError } from '../base/errors'
import { GAVE_UP } from '../content/messages'

const SETTING_TO_RAISE: Record<string, string> = {
  UND_ERR_CONNECT_TIMEOUT: 'upstream.connectTimeout',
  UND_ERR_HEADERS_TIMEOUT: 'upstream.headersTimeout',
  UND_ERR_BODY_TIMEOUT: 'upstream.bodyTimeout',
  UND_ERR_HEADERS_OVERFLOW: 'limits.headerSize',
}

/** The cause of a failure that is nobody's fault. */
export const APP_LEFT = { code: GAVE_UP, message: 'the app stopped waiting' }

function adviceOn(code: string): string {
  if (SETTING_TO_RAISE[code]) return ` Raise ${SETTING_TO_RAISE[code]} to allow more.`
  if (/CERTIFICATE_REQUIRED/.test(code)) return ' Give it a client certificate in upstream.clientCertificates.'
  if (/SELF_SIGNED|^UNABLE_TO_/.test(code))
    return ' If its CA is your own, name that with --upstream-ca or upstream.ca.'
  return ''
}

/** A failure has the code that Node's fetch gives it. Each way in turns that into its own client's. */
function asFetchWouldFail(cause: unknown): unknown {
  const code = codeOf(cause)
  if (code === 'HPE_HEADER_OVERFLOW')
    return Object.assign(new Error('Headers Overflow Error', { cause }), { code: 'UND_ERR_HEADERS_OVERFLOW' })
  // node:http has one code for a connection that was reset and one that was closed.
  const isClosed = code === 'ECONNRESET' && /^(socket hang up|aborted)$/.test(messageOf(cause))
  return isClosed ? Object.assign(new Error('other side closed', { cause }), { code: 'UND_ERR_SOCKET' }) : cause
}

/** The exchange with the upstream failed, so the app must fail as it would have without swetch. */
export class UpstreamFailure extends SwetchError {
  readonly failure: NetworkFailure
  /** What the app is told where the failure is saved as an answer. */
  readonly savedFailure: NetworkFailure

  constructor(url: string, given: unknown) {
    const cause = asFetchWouldFail(given)
    const code = codeOf(cause) ?? 'ECONNRESET'
    const advice = adviceOn(code)
    const what = `The exchange with ${new URL(url).origin} failed: ${messageOf(cause)}.`
    const message = `${what} Nothing was saved.${advice}`
    super('SWETCH_UPSTREAM_FAILED', message, { cause, status: 502 })
    this.failure = { code, message }
    this.savedFailure = { code, message: what }
  }
}

/** These are the upstream's or the app's own doing. Any other failure comes from a setting, such as a missing CA. */
const ANSWERS_TOO =
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH|ABORT_ERR)$/

/** Whether a failure belongs in a history. */
export function isAnswerToo(error: unknown): error is UpstreamFailure {
  return error instanceof UpstreamFailure && ANSWERS_TOO.test(error.failure.code)
}
