import type { BodyStream } from '../content/messages'
import type { ReplyStream } from '../options/stub-types'

export function isStream(value: unknown): value is ReplyStream {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value
}

const toBytes = (piece: Uint8Array | string): Buffer =>
  typeof piece === 'string' ? Buffer.from(piece) : Buffer.from(piece.buffer, piece.byteOffset, piece.byteLength)

interface Source {
  next(): Promise<IteratorResult<Uint8Array | string>>
  stop(): void
}

/** An async iterator's `return` waits for the piece that is being awaited, so each kind is stopped in its own way. */
function open(stream: ReplyStream): Source {
  if ('getReader' in stream) {
    const reader = stream.getReader()
    return { next: () => reader.read() as ReturnType<Source['next']>, stop: () => void reader.cancel().catch(() => {}) }
  }

  const iterator = stream[Symbol.asyncIterator]()
  const stop = (): void => {
    if ('destroy' in stream && typeof stream.destroy === 'function') stream.destroy()
    else iterator.return?.().catch(() => {})
  }
  return { next: () => iterator.next(), stop }
}

/** The body of one call. The stream is stopped when the app leaves. */
export function streamOnce(stream: ReplyStream): BodyStream {
  const source = open(stream)

  async function* pieces(): AsyncGenerator<Buffer> {
    for (let next = await source.next(); !next.done; next = await source.next()) yield toBytes(next.value)
  }
  return { pieces: pieces(), cancel: source.stop }
}

const shared = new WeakMap<object, () => BodyStream>()

/** A body for each call. A stream can be read once, so its pieces are kept for the calls, and the stubs, after the first. */
export function streamForEachCall(stream: ReplyStream): () => BodyStream {
  const known = shared.get(stream)
  if (known) return known

  let source: Source | undefined
  const results: ReturnType<Source['next']>[] = []

  async function* pieces(): AsyncGenerator<Buffer> {
    source ??= open(stream)
    for (let index = 0; ; index++) {
      results[index] ??= source.next()
      const next = await results[index]
      if (!next || next.done) return
      yield toBytes(next.value)
    }
  }
  const body = (): BodyStream => ({ pieces: pieces(), cancel() {} })
  shared.set(stream, body)
  return body
}
