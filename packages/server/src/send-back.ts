import type { IncomingMessage, ServerResponse } from 'node:http'
import { DIRECT_HEADER, SHIM_HEADER } from '@swetch/client/protocol'
import { NOTHING, type RequestHeaders } from '@swetch/core/content'
import type { Answer } from '@swetch/core/exchange'
import type { Gateway } from './gateway'
import { sendAnswer } from './wire/outgoing'
import { parseShimNote } from './wire/shim-note'

/** Tells a shim to send its request straight to its URL. */
export const SEND_IT_YOURSELF: Answer = {
  outcome: 'live',
  status: 204,
  statusText: 'No Content',
  headers: { [DIRECT_HEADER]: '1' },
  body: NOTHING,
}

/**
 * Has a page's shim send a request for the app's own server itself. If swetch passed it on, the server would not get
 * the browser's cookies, and the browser would not get the server's. Returns false for any other request.
 */
export function sendBackToPage(gateway: Gateway, incoming: IncomingMessage, response: ServerResponse): boolean {
  const headers = incoming.headers as RequestHeaders
  if (!gateway.isRun || !canSendItself(headers[SHIM_HEADER])) return false

  const url = gateway.routeOf(incoming)?.url
  if (!url || !URL.canParse(url) || gateway.leftAlone(url, headers) !== 'own server') return false

  gateway.noteOwnServer(url)
  // A browser may report a network error if it is answered while it still uploads.
  incoming.resume().once('end', () => sendAnswer(incoming, response, SEND_IT_YOURSELF))
  return true
}

function canSendItself(note: string | undefined): boolean {
  try {
    // Most notes are the preload's, and are not worth parsing twice.
    return !!note?.includes('"direct"') && !!parseShimNote(note).direct
  } catch {
    // The note is read again on the request's usual way, which reports the fault.
    return false
  }
}
