import { isDeepStrictEqual } from 'node:util'
import { SwetchError } from '../base/errors'
import type { Message } from '../content/conversation'
import { DEFAULT_JSON_DEPTH, isJsonDocument } from '../content/json-tokens'
import { shorten } from '../content/text'
import { NOTHING } from '../content/transcript'
import type { SocketFunction } from '../options/stub-types'
import { stringifyExactly } from './exact-numbers'
import { checkRecord, type Location, StubError } from './stub-error'

/** Plays the upstream's side of one WebSocket. */
export type SocketScript = (received: AsyncIterable<Message>) => AsyncIterable<Message>

const isCloseCode = (code: number): boolean =>
  (code >= 1000 && code <= 1014 && code !== 1004) || (code >= 3000 && code <= 4999)

/** Throws a StubError where `steps` is neither a list of steps nor a function. */
export function compileSocketScript(steps: unknown, location: Location): SocketScript {
  if (typeof steps === 'function') return (received) => fromFunction(steps as SocketFunction, received, location)
  if (!Array.isArray(steps)) throw new StubError(location, 'must be a list of steps, or an async generator function')

  const compiled = steps.map((step, index) => compileSocketStep(step, [...location, index]))
  return async function* (received) {
    const iterator = received[Symbol.asyncIterator]()
    for (const { message, isExpected } of compiled) {
      if (!isExpected) {
        yield message
        if (message.kind === 'end') return
        continue
      }
      const { value, done } = await iterator.next()
      if (done || value.kind === 'end') return
      if (!isDeepStrictEqual(contentOf(value), contentOf(message))) {
        const [expected, sent] = [message, value].map(({ bytes }) => shorten(bytes.toString(), 200))
        throw new SwetchError('SWETCH_MISS', `A stub's socket expected the message ${expected}, and got ${sent}.`)
      }
    }
    // It stays open until the app closes it.
    while (!(await iterator.next()).done);
  }
}

function compileSocketStep(step: unknown, location: Location): { message: Message; isExpected?: boolean } {
  checkRecord(step, location, ['send', 'expect', 'close', 'reason'])
  const [name, other] = ['send', 'expect', 'close'].filter((member) => step[member] !== undefined)
  if (!name || other) throw new StubError(location, 'must have one of send, expect and close')
  if (name !== 'close') return { message: messageFrom(step[name], [...location, name]), isExpected: name === 'expect' }

  const { close: code, reason = '' } = step
  if (!Number.isInteger(code) || !isCloseCode(code as number))
    throw new StubError([...location, 'close'], 'must be a close code, such as 1000 or 4001')
  if (typeof reason !== 'string' || Buffer.byteLength(reason) > 123)
    throw new StubError([...location, 'reason'], 'must be a string of at most 123 bytes')
  return { message: { kind: 'end', code: code as number, bytes: Buffer.from(reason) } }
}

async function* fromFunction(
  play: SocketFunction,
  received: AsyncIterable<Message>,
  location: Location,
): AsyncGenerator<Message> {
  async function* contents(): AsyncGenerator<unknown> {
    // This iterator has no `return`, so that leaving a `for await` loop does not close the socket.
    const iterator = received[Symbol.asyncIterator]()
    for (let next = await iterator.next(); !next.done && next.value.kind !== 'end'; next = await iterator.next())
      yield contentOf(next.value)
  }

  for await (const content of play(contents())) yield messageFrom(content, [...location, '(what it yields)'])
  yield { kind: 'end', code: 1000, bytes: NOTHING }
}

function messageFrom(content: unknown, location: Location): Message {
  if (ArrayBuffer.isView(content))
    return {
      kind: 'binary',
      bytes: Buffer.from(new Uint8Array(content.buffer, content.byteOffset, content.byteLength)),
    }
  const text = typeof content === 'string' ? content : stringifyExactly(content)
  if (text === undefined) throw new StubError(location, 'must be a string, bytes or JSON')
  return { kind: 'text', bytes: Buffer.from(text) }
}

/** JSON as its value, other text as a string, else bytes. */
function contentOf({ kind, bytes }: Message): unknown {
  if (kind !== 'text') return bytes
  const text = bytes.toString()
  return isJsonDocument(text, DEFAULT_JSON_DEPTH) ? JSON.parse(text) : text
}
