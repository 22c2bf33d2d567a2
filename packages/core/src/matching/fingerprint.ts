import { hash } from 'node:crypto'
import { isConnectionHeader } from '../content/headers'
import type { PlainRequest } from '../content/messages'
import { isUnaskedName } from './unasked'

const irrelevantHeaders = new Map<string, boolean>()

function isIrrelevant(name: string): boolean {
  let verdict = irrelevantHeaders.get(name)
  if (verdict === undefined) {
    verdict = isConnectionHeader(name) || isUnaskedName(name)
    if (irrelevantHeaders.size < 1000) irrelevantHeaders.set(name, verdict)
  }
  return verdict
}

/** All that a request's key is made from, as it was sent, with nothing parsed. */
export function fingerprintOf({ method, url, headers, body, choseLanguage }: PlainRequest): string {
  const language = choseLanguage ?? (headers['user-agent']?.startsWith('Mozilla/') ? 'browser' : '')
  let fingerprint = `${method} ${url}\n${language}`
  for (const name in headers) if (!isIrrelevant(name)) fingerprint += `\n${name}:${headers[name]}`
  return body ? `${fingerprint}\n\n${hash('sha256', body, 'base64')}` : fingerprint
}
