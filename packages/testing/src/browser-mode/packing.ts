// Runs in the page and in Node, so it imports nothing.

/** JSON. A list starts with the word for what it stands for. */
export type Packed = null | boolean | number | string | [kind: string, ...parts: unknown[]]

type Callable = (...values: never[]) => unknown

/** A function that the engine needs a yes or a no from, and cannot wait for. */
export class Predicate {
  constructor(readonly test: (value: never) => unknown) {}
}

/** How one side reaches the functions that the other holds. */
export interface OtherSide {
  call(handle: number, values: unknown[]): Promise<unknown>
  ask?(handle: number, value: unknown): boolean
}

/** Turns stubs, replies and calls into JSON and back. Functions and streams stay where they are, and go by a handle. */
export class Packer {
  private readonly held: Callable[] = []

  constructor(private readonly otherSide: OtherSide) {}

  /** Runs a function that this side has packed. */
  run(handle: number, values: unknown[]): unknown {
    return Reflect.apply(this.held[handle] as Callable, undefined, values)
  }

  pack(value: unknown, name?: string): Packed {
    if (value === undefined) return ['undefined']
    if (typeof value === 'bigint') return ['bigint', String(value)]
    if (typeof value === 'function') return [name === 'socket' ? 'generator' : 'function', this.hold(value as Callable)]
    if (typeof value !== 'object' || value === null) return value as Packed

    if (value instanceof Predicate) return ['predicate', this.hold(value.test), value.test.name]
    if (value instanceof RegExp) return ['pattern', value.source, value.flags]
    if (value instanceof Error) return ['error', value.name, value.message, Reflect.get(value, 'code')]
    if (value instanceof Response) return this.packResponse(value)
    if (value instanceof ReadableStream || Symbol.asyncIterator in value) return this.packStream(value as never)
    if (ArrayBuffer.isView(value)) return ['bytes', toBase64(value)]
    if (Array.isArray(value)) return ['list', ...value.map((item) => this.pack(item))]

    const { asymmetricMatch, toJSON } = value as { asymmetricMatch?: Callable; toJSON?: Callable }
    if (typeof asymmetricMatch === 'function') return ['asymmetric', this.hold(asymmetricMatch.bind(value))]
    if (typeof toJSON === 'function') return this.pack(toJSON.call(value))
    if (Symbol.iterator in value) return ['iterable', this.pack([...(value as Iterable<unknown>)])]
    return ['object', ...Object.entries(value).map(([key, member]) => [key, this.pack(member, key)])]
  }

  unpack(packed: Packed): unknown {
    if (!Array.isArray(packed)) return packed
    const [kind, ...parts] = packed
    const [first, second, third] = parts as never[] as [never, never, never]
    const call = (...values: unknown[]): Promise<unknown> => this.otherSide.call(first, values)
    const ask = (value: unknown): boolean | undefined => this.otherSide.ask?.(first, value)

    switch (kind) {
      case 'bigint':
        return BigInt(first)
      case 'function':
        return call
      case 'generator':
        return async function* (received: unknown): AsyncGenerator<unknown> {
          yield* (await call(received)) as AsyncIterable<unknown>
        }
      case 'predicate':
        return Object.defineProperty(ask, 'name', { value: second })
      case 'asymmetric':
        return { asymmetricMatch: ask }
      case 'pattern':
        return new RegExp(first, second)
      case 'error':
        return Object.assign(new Error(second), { name: first }, third && { code: third })
      case 'response':
        return first ? new Response(streamOf(this.unpack(second) as never), first) : Response.error()
      case 'stream':
        return { [Symbol.asyncIterator]: () => ({ next: () => call('next'), return: () => call('return') }) }
      case 'bytes':
        return Uint8Array.from(atob(first), (character) => character.charCodeAt(0))
      case 'list':
        return parts.map((item) => this.unpack(item as Packed))
      case 'iterable':
        return { [Symbol.iterator]: () => (this.unpack(first) as unknown[]).values() }
      case 'object':
        return Object.fromEntries((parts as [string, Packed][]).map(([key, member]) => [key, this.unpack(member)]))
      default:
        return undefined
    }
  }

  private hold(callable: Callable): number {
    return this.held.push(callable) - 1
  }

  private packResponse(response: Response): Packed {
    if (response.type === 'error') return ['response']
    // A copy, since a test may give one Response to several stubs.
    const { status, statusText, headers, body } = response.clone()
    return ['response', { status, statusText, headers: [...headers] }, this.pack(body)]
  }

  /** Nothing is read until the other side asks. */
  private packStream(stream: ReadableStream | AsyncIterable<unknown>): Packed {
    let iterator: AsyncIterator<unknown> | undefined
    const step = async (method: 'next' | 'return'): Promise<IteratorResult<unknown>> => {
      iterator ??= stream instanceof ReadableStream ? iteratorOf(stream) : stream[Symbol.asyncIterator]()
      return (await iterator[method]?.()) ?? { done: true, value: undefined }
    }
    return ['stream', this.hold(step)]
  }
}

/** Not every browser can iterate over a stream. */
function iteratorOf(stream: ReadableStream): AsyncIterator<unknown> {
  const reader = stream.getReader()
  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    async return(): Promise<IteratorResult<unknown>> {
      // Cancelling a copy of a body does not finish until the original is cancelled too.
      reader.cancel().catch(() => {})
      return { done: true, value: undefined }
    },
  }
}

function streamOf(pieces: AsyncIterable<Uint8Array> | null): ReadableStream<Uint8Array> | null {
  if (!pieces) return null
  const iterator = pieces[Symbol.asyncIterator]()
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const { done, value } = await iterator.next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  return new ReadableStream({ pull, cancel: async () => void (await iterator.return?.()) }, { highWaterMark: 0 })
}

function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  return btoa(Array.from(new Uint8Array(buffer, byteOffset, byteLength), (byte) => String.fromCharCode(byte)).join(''))
}
