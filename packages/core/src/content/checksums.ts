import { hash } from 'node:crypto'
import { filterHeaders, type ResponseHeaders } from './headers'

/** Headers that hold checksums of the body. */
const CHECKSUM_HEADER =
  /^((content-|repr-|unencoded-|docker-content-)?digest|x-amz-checksum-(crc|sha|md5|xxhash)\w*|x-amz-(crc32c?|sha256-tree-hash)|x-goog-hash|x-checksum(-\w+)?|x-[\w-]+-hash-crc64\w*|(x-[\w-]+-)?content-(md5|crc\d+c?|sha\d+))$/

export const isChecksumHeader = (name: string): boolean => CHECKSUM_HEADER.test(name)

/** One checksum in a header: what names its algorithm, as in `sha-256=:` or `sha256:`, the sum, and what follows it. */
const ITEM = /^(\s*(?:[\w-]{3,12}(?:=:?|:)(?=[^=]))?)([\w+/=-]+)(:?\s*)$/

/**
 * The headers of a response whose body changed from `before` to `after`. Each checksum is made again,
 * or removed where its algorithm is unknown or it was not that of `before`.
 */
export function withFittingChecksums(headers: ResponseHeaders, before: Buffer, after: Buffer): ResponseHeaders {
  if (before.equals(after)) return headers

  const refit = (name: string, value: string): string | undefined => {
    // Any other ETag is only a name for a version.
    if (name === 'etag') return value.replace(/\b[\da-f]{32}\b/i, (sum) => refitSum('md5', sum, before, after) ?? sum)
    if (!isChecksumHeader(name)) return value

    const items = value.split(',').flatMap((item) => {
      const [, label = '', sum = '', ending] = ITEM.exec(item) ?? []
      const fitting = refitSum(label.trim() || name, sum, before, after)
      return fitting === undefined ? [] : [label + fitting + ending]
    })
    return items.join(',').trim() || undefined
  }

  return Object.fromEntries(
    Object.entries(headers).flatMap(([name, sent]) => {
      const values = [sent].flat().flatMap((value) => refit(name, value) ?? [])
      return values.length === 0 ? [] : [[name, Array.isArray(sent) ? values : (values[0] as string)]]
    }),
  )
}

/** For a changed body that is too large to hold in memory. */
export function withoutChecksums(headers: ResponseHeaders): ResponseHeaders {
  return filterHeaders(headers, (name) => !isChecksumHeader(name))
}

const SPELLINGS: ((sum: Buffer) => string)[] = [
  (sum) => sum.toString('base64'),
  (sum) => sum.toString('hex'),
  (sum) => sum.toString('hex').toUpperCase(),
  (sum) => BigInt(`0x${sum.toString('hex')}`).toString(),
]

/** The sum of `after`, spelled as `sum` spells that of `before`. `label` is any text that names the algorithm. */
function refitSum(label: string, sum: string, before: Buffer, after: Buffer): string | undefined {
  const algorithm = /md5|crc32c?|sha(256|384|512)?/.exec(label.toLowerCase().replace('sha-', 'sha'))?.[0]
  if (!algorithm) return undefined

  const oldSum = sumOf(algorithm, before)
  return SPELLINGS.find((spell) => spell(oldSum) === sum)?.(sumOf(algorithm, after))
}

function sumOf(algorithm: string, bytes: Buffer): Buffer {
  if (algorithm === 'crc32') return crc32(0xedb88320, bytes)
  if (algorithm === 'crc32c') return crc32(0x82f63b78, bytes)
  return hash(algorithm === 'sha' ? 'sha1' : algorithm, bytes, 'buffer')
}

/** Node has CRC-32 but not CRC-32C, which differs only in its polynomial. */
function crc32(polynomial: number, bytes: Buffer): Buffer {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let entry = byte
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? polynomial : 0)
    return entry
  })

  const sum = Buffer.alloc(4)
  sum.writeInt32BE(~bytes.reduce((crc, byte) => (crc >>> 8) ^ (table[(crc ^ byte) & 0xff] as number), -1))
  return sum
}
