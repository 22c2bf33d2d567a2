import { syncBuiltinESMExports } from 'node:module'
import type { MadeValues } from '@swetch/client/protocol'
import { lazy, nodeCrypto } from '@swetch/core/base'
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

/** Programs put their own signs in base64, to make it safe for a URL. */
const withPlainSigns = (text: string): string => text.replace(/[+/._]/g, '-')

/** The latest outputs of some functions, by the first characters of each way to write them. */
class Outputs {
  private unread: { output: Output; inputs?: Output[] }[] = []
  private readonly byStart = new Map<string, { spelling: string; inputs?: Output[] }>()

  /** Does as little as it can, since `Math.random` may be called millions of times. */
  add(output: Output, inputs?: Output[]): void {
    if (this.unread.length >= 2 * MOST_KEPT) this.unread = this.unread.slice(MOST_KEPT)
    this.unread.push({ output, inputs })
  }

  /** The parts of a text that are outputs, or the starts of outputs, each with what it was made from. */
  foundIn(original: string): Map<string, Output[]> {
    for (const { output, inputs } of this.unread.splice(0)) {
      for (const spelling of spellingsOf(output).map(withPlainSigns))
        this.byStart.set(spelling.slice(0, ANCHOR), { spelling, inputs })
    }
    for (const oldest of this.byStart.keys()) {
      if (this.byStart.size <= 20 * MOST_KEPT) break
      this.byStart.delete(oldest)
    }

    const text = withPlainSigns(original)
    const found = new Map<string, Output[]>()
    for (let start = 0; start + ANCHOR <= text.length && found.size < MOST_REPORTED; start++) {
      const { spelling, inputs = [] } = this.byStart.get(text.slice(start, start + ANCHOR)) ?? {}
      if (!spelling) continue
      // A UUID may have lost its hyphens.
      const length = Math.max(...[spelling, spelling.replaceAll('-', '')].map((one) => agreement(one, text, start)))
      // A few characters agree by chance now and then, but hardly as a whole word.
      const isWord = !/[a-zA-Z\d]/.test((text[start - 1] ?? '') + (text[start + length] ?? ''))
      if (length >= 10 || (isWord && !/^[\d-]+$/.test(spelling.slice(0, length))))
        found.set(original.slice(start, start + Math.min(length, 128)), inputs)
      start += length - 1
    }
    return found
  }
}

/** How many of the first characters of a spelling the text has at `start`. */
function agreement(spelling: string, text: string, start: number): number {
  let length = 0
  while (length < spelling.length && spelling[length] === text[start + length]) length++
  return length
}

function spellingsOf(output: Output): string[] {
  if (typeof output === 'string') return [output]
  if (typeof output === 'number')
    return [output.toString(36).slice(2), output.toString(16).slice(2), String(output).slice(2)]
  const bytes = output.subarray(0, 96)
  // Libraries fill a pool with the bytes of many UUIDs at once. The last group of a UUID is those bytes as they are.
  const uuidEnds = Array.from({ length: output.length % 16 ? 0 : output.length / 16 }, (_, index) =>
    output.toString('hex', index * 16 + 10, index * 16 + 16),
  )
  return [bytes.toString('hex'), bytes.toString('hex').toUpperCase(), bytes.toString('base64'), ...uuidEnds]
}

const random = new Outputs()
const digests = new Outputs()
/** Only a few, since a number of five digits would otherwise agree with one by chance. */
const latestNumbers: number[] = []
let numbersMade = 0
let watchers = 0

/** Adds to a request what only the app's own process can know of it. */
export function addEvidence(request: EngineRequest, realm = globalThis): EngineRequest {
  request.clock = realm.Date.now()
  request.made = madeValuesIn(request)
  return request
}

/** Undefined unless `watchMadeValues` is at work. */
function madeValuesIn({ url, headers, body }: PlainRequest): MadeValues | undefined {
  if (watchers === 0) return undefined
  const sent = [url, ...Object.values(headers), body?.toString('latin1', 0, LONGEST_SEARCHED)].join('\n')
  const text = sent.replace(/%(2[BF]|3D)/gi, decodeURIComponent)

  const words = [...new Set(text.match(/[a-zA-Z\d]{8,128}/g))].filter((word) => /\d/.test(word)).slice(0, MOST_REPORTED)
  // Reading the environment is slow, and most requests have no such word.
  const given = words.length > 0 ? [...Object.values(process.env), ...process.argv].join('\n') : ''
  // The digest of something random is as new on each run as that is.
  const hashed = [...digests.foundIn(text)].map(([value, inputs]) => ({ value, isRandom: inputs.some(holdsRandom) }))
  return {
    random: [
      ...random.foundIn(text).keys(),
      ...numbersIn(text),
      ...hashed.filter(({ isRandom }) => isRandom).map(({ value }) => value),
    ],
    digests: hashed.filter(({ isRandom }) => !isRandom).map(({ value }) => value),
    given: words.filter((word) => given.includes(word)),
  }
}

/** The whole numbers in a text that one of the latest random numbers gives, in the usual ways to make an id of it. */
function numbersIn(text: string): string[] {
  const numbers = latestNumbers.length > 0 ? [...new Set(text.match(/(?<![\d.])[1-9]\d{4,14}(?!\.?\d)/g))] : []
  return numbers.slice(0, MOST_REPORTED).filter((digits) => {
    const [number, limit] = [Number(digits), 10 ** digits.length]
    const gives = (one: number): boolean =>
      one === number ||
      [one * limit, one * limit * 10, (0.1 + 0.9 * one) * limit].some((scaled) => Math.floor(scaled) === number)
    return latestNumbers.some(gives)
  })
}

function holdsRandom(input: Output): boolean {
  const texts = Buffer.isBuffer(input) ? [input.toString('latin1'), input.toString('hex')] : [String(input)]
  return texts.some((text) => [...random.foundIn(text).keys()].some((value) => value.length >= 10))
}

/** What each hash has been given so far. */
const inputsOfHashes = new WeakMap<object, Output[]>()

/** Notes what the random generators and the hash functions return from now on. It changes none of their results. */
export function watchMadeValues(math: Math = Math): Undo {
  const watch = (owner: object, name: string, note: (result: unknown, values: unknown[], self: object) => void): Undo =>
    patch(owner as Record<string, (...values: unknown[]) => unknown>, name, (below) => {
      const watching = function (this: object, ...values: unknown[]): unknown {
        const result = Reflect.apply(below, this, values)
        note(result, values, this)
        return result
      }
      // Such as the form that `util.promisify` is to use.
      return Object.defineProperties(watching, {
        ...Object.getOwnPropertyDescriptors(below),
        prototype: { value: {}, writable: true },
      })
    })

  const crypto = nodeCrypto()
  const noteRandom = (result: unknown): void => {
    if (typeof result === 'number') latestNumbers[numbersMade++ % 16] = result
    keep(result, random)
  }
  const noteHashOfSecond = (result: unknown, values: unknown[]): void => keep(result, digests, outputsIn(values[1]))
  const webCrypto = Object.getPrototypeOf(crypto.webcrypto)
  const undo = undoAll([
    watch(math, 'random', noteRandom),
    ...['randomBytes', 'randomFillSync', 'randomInt', 'randomUUID'].map((name) => watch(crypto, name, noteRandom)),
    ...['getRandomValues', 'randomUUID'].map((name) => watch(webCrypto, name, noteRandom)),
    watch(crypto, 'hash', noteHashOfSecond),
    watch(Object.getPrototypeOf(crypto.subtle), 'digest', noteHashOfSecond),
    ...[crypto.Hash.prototype, crypto.Hmac.prototype].flatMap((owner) => [
      watch(owner, 'update', (_, [input], hash) => {
        const inputs = inputsOfHashes.get(hash) ?? []
        if (inputs.length < 8) inputsOfHashes.set(hash, [...inputs, ...outputsIn(input)])
      }),
      watch(owner, 'digest', (result, _, hash) => keep(result, digests, inputsOfHashes.get(hash))),
    ]),
  ])
  syncBuiltinESMExports()
  watchers++

  return lazy(() => {
    watchers--
    undo()
    syncBuiltinESMExports()
  })
}

function keep(result: unknown, outputs: Outputs, inputs?: Output[]): void {
  for (const output of outputsIn(result)) outputs.add(output, inputs)
  if (!(result instanceof Promise)) return
  result.then(
    (bytes) => keep(new Uint8Array(bytes), outputs, inputs),
    () => {},
  )
}

/** A copy of a value, where it is of a kind and a size that is kept. */
function outputsIn(value: unknown): Output[] {
  if (typeof value === 'number' || (typeof value === 'string' && value.length <= LONGEST_OUTPUT)) return [value]
  if (!ArrayBuffer.isView(value) || value.byteLength > LONGEST_OUTPUT) return []
  return [Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))]
}
