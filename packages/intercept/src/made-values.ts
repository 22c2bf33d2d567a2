import crypto from 'node:crypto'
import { syncBuiltinESMExports } from 'node:module'
import type { MadeValues } from '@swetch/client/protocol'
import { lazy } from '@swetch/core/base'
import type { PlainRequest } from '@swetch/core/content'
import type { EngineRequest } from '@swetch/core/exchange'
import { patch, type Undo, undoAll } from './patch'

/** How many of the latest outputs of each kind are kept. Values are mostly made just before they are sent. */
const MOST_KEPT = 2000
const LONGEST_OUTPUT = 4096
/** How many characters must agree before a value counts as an output. */
const ANCHOR = 6
/** The note travels in a header. */
const MOST_REPORTED = 200
const LONGEST_SEARCHED = 256 * 1024

type Output = number | string | Buffer

/** The latest outputs of some functions, by the first characters of each way to write them. */
class Outputs {
  private unread: Output[] = []
  private readonly byStart = new Map<string, string>()

  /** Does as little as it can, since `Math.random` may be called millions of times. */
  add(output: Output): void {
    if (this.unread.length >= 2 * MOST_KEPT) this.unread = this.unread.slice(MOST_KEPT)
    this.unread.push(output)
  }

  /** The parts of a text that are outputs, or the starts of outputs. */
  foundIn(text: string): string[] {
    for (const spelling of this.unread.splice(0).flatMap(spellingsOf))
      this.byStart.set(spelling.slice(0, ANCHOR), spelling)
    for (const oldest of this.byStart.keys()) {
      if (this.byStart.size <= 20 * MOST_KEPT) break
      this.byStart.delete(oldest)
    }

    const found = new Set<string>()
    for (let start = 0; start + ANCHOR <= text.length && found.size < MOST_REPORTED; start++) {
      const spelling = this.byStart.get(text.slice(start, start + ANCHOR))
      if (!spelling) continue
      let length = ANCHOR
      while (length < spelling.length && spelling[length] === text[start + length]) length++
      // A few characters agree by chance now and then, but hardly as a whole word.
      const isWord = !/[a-zA-Z\d]/.test((text[start - 1] ?? '') + (text[start + length] ?? ''))
      if (length >= 10 || (isWord && !/^[\d.]+$/.test(spelling.slice(0, length))))
        found.add(spelling.slice(0, Math.min(length, 128)))
      start += length - 1
    }
    return [...found]
  }
}

function spellingsOf(output: Output): string[] {
  if (typeof output === 'string') return [output]
  if (typeof output === 'number')
    return [output.toString(36).slice(2), output.toString(16).slice(2), String(output).slice(2)]
  const bytes = output.subarray(0, 96)
  return [
    bytes.toString('hex'),
    bytes.toString('hex').toUpperCase(),
    bytes.toString('base64'),
    bytes.toString('base64url'),
  ]
}

const random = new Outputs()
const digests = new Outputs()
let watchers = 0

/** A request with what only the app's own process can know of it. */
export function withEvidence(request: EngineRequest, realm = globalThis): EngineRequest {
  return { ...request, clock: realm.Date.now(), made: madeValuesIn(request) }
}

/** Undefined unless `watchMadeValues` is at work. */
function madeValuesIn({ url, headers, body }: PlainRequest): MadeValues | undefined {
  if (watchers === 0) return undefined
  const sent = [url, ...Object.values(headers), body?.toString('latin1', 0, LONGEST_SEARCHED)].join('\n')
  const text = sent.replace(/%(2[BF]|3D)/gi, decodeURIComponent)

  const given = [...Object.values(process.env), ...process.argv].join('\n')
  const words = [...new Set(text.match(/[a-zA-Z\d]{8,128}/g))].filter((word) => /\d/.test(word)).slice(0, MOST_REPORTED)
  return {
    random: random.foundIn(text),
    digests: digests.foundIn(text),
    given: words.filter((word) => given.includes(word)),
  }
}

/** Notes what the random generators and the hash functions return from now on. It changes none of their results. */
export function watchMadeValues(math: Math = Math): Undo {
  const watch = (owner: object, name: string, outputs: Outputs): Undo =>
    patch(owner as Record<string, (...values: unknown[]) => unknown>, name, (below) => {
      const watching = function (this: unknown, ...values: unknown[]): unknown {
        const result = Reflect.apply(below, this, values)
        keep(result, outputs)
        return result
      }
      // Such as the form that `util.promisify` is to use.
      return Object.defineProperties(watching, {
        ...Object.getOwnPropertyDescriptors(below),
        prototype: { value: {}, writable: true },
      })
    })

  const webCrypto = Object.getPrototypeOf(crypto.webcrypto)
  const undo = undoAll([
    watch(math, 'random', random),
    ...['randomBytes', 'randomFillSync', 'randomUUID'].map((name) => watch(crypto, name, random)),
    ...['getRandomValues', 'randomUUID'].map((name) => watch(webCrypto, name, random)),
    watch(crypto, 'hash', digests),
    watch(crypto.Hash.prototype, 'digest', digests),
    watch(crypto.Hmac.prototype, 'digest', digests),
    watch(Object.getPrototypeOf(crypto.subtle), 'digest', digests),
  ])
  syncBuiltinESMExports()
  watchers++

  return lazy(() => {
    watchers--
    undo()
    syncBuiltinESMExports()
  })
}

function keep(result: unknown, outputs: Outputs): void {
  if (typeof result === 'number' || typeof result === 'string') outputs.add(result)
  else if (ArrayBuffer.isView(result) && result.byteLength <= LONGEST_OUTPUT)
    outputs.add(Buffer.from(new Uint8Array(result.buffer, result.byteOffset, result.byteLength)))
  else if (result instanceof Promise)
    result.then(
      (bytes) => keep(new Uint8Array(bytes), outputs),
      () => {},
    )
}
