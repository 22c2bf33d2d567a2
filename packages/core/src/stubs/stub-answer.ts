import { sleep } from '../base/clock'
import { SwetchError } from '../base/errors'
import { mayHaveBody } from '../content/headers'
import { NOTHING, WEBSOCKET } from '../content/transcript'
import { cutOffBody } from '../exchange/body-streams'
import { type Answer, answerWithErrors, type EngineRequest } from '../exchange/exchange'
import { protocolsOf } from '../exchange/sockets'
import { FOR_EVER } from './hold'
import type { CompiledReply } from './reply'

const RESET = { code: 'ECONNRESET', message: 'read ECONNRESET' }

/** The answer that a reply gives. `leaving` aborts when the app gives up or swetch closes. */
export async function answerOf(
  reply: CompiledReply,
  { method, headers: sent, conversation }: EngineRequest,
  leaving: () => AbortSignal,
  onHang: () => void,
): Promise<Answer> {
  const { status, statusText, delay, error } = reply
  if (delay > 0) await sleep(delay, leaving())

  if (error === 'hang') {
    onHang()
    // This waits on a timer, which keeps the process alive as a socket would.
    await sleep(FOR_EVER, leaving())
  }
  if (error === 'hang' || error === 'reset') return brokenConnection()

  if (reply.socket) {
    if (!conversation || method !== WEBSOCKET) {
      const message = `A stub with "socket" took a ${method}. Name the method in its matcher, as in 'WEBSOCKET /live'.`
      throw new SwetchError('SWETCH_STUB_FAILED', message)
    }
    const [protocol] = protocolsOf(sent)
    const headers = { ...(protocol && { 'sec-websocket-protocol': protocol }), ...reply.headers }
    const messages = reply.socket(conversation.messages)
    return { outcome: 'stub', status: 101, statusText: 'Switching Protocols', headers, body: NOTHING, messages }
  }

  const { content, length } = reply.body()
  const { 'content-length': givenLength, ...headers } = reply.headers
  const answer: Answer = { outcome: 'stub', status, statusText, headers, body: content }

  if (!mayHaveBody(method, status)) {
    if (!Buffer.isBuffer(content)) content.cancel()
    const unsentLength = mayHaveBody('GET', status) ? (givenLength ?? length) : undefined
    return {
      ...answer,
      headers: unsentLength === undefined ? headers : { ...headers, 'content-length': String(unsentLength) },
      body: Buffer.alloc(0),
    }
  }
  if (error === 'cut-off') return { ...answer, body: cutOffBody(content) }
  return length === undefined ? answer : { ...answer, headers: { ...headers, 'content-length': String(length) } }
}

export function brokenConnection(): Answer {
  const { headers, body } = answerWithErrors('error', 502, [
    { code: 'SWETCH_STUB_ERROR', message: 'A stub broke the connection.' },
  ])
  return { outcome: 'stub', status: 502, statusText: 'Bad Gateway', headers, body, failure: RESET }
}

export function rateLimitedAnswer(retryInMilliseconds: number): Answer {
  const { headers, body } = answerWithErrors('error', 429, [
    { code: 'SWETCH_RATE_LIMITED', message: 'Too many requests.' },
  ])
  const retryAfter = String(Math.max(1, Math.ceil(retryInMilliseconds / 1000)))
  return {
    outcome: 'stub',
    status: 429,
    statusText: 'Too Many Requests',
    headers: { ...headers, 'retry-after': retryAfter },
    body,
  }
}
