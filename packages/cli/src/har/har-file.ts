import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, posix, resolve } from 'node:path'
import { codeOf, isInside, messageOf, SwetchError } from '@swetch/core/base'
import { decodeFileText, LineError, valueOfEditedJson } from '@swetch/core/content'
import type { Limits } from '@swetch/core/options'
import { unzipSync } from 'fflate'

export interface HarFile {
  /** The raw entries, not yet validated. */
  entries: unknown[]
  /** The name of the program that wrote it. */
  creator: string
  /** Reads an attached body file. Returns undefined if it is missing, or is outside the HAR's folder. */
  attached(name: string): Buffer | undefined
}

const ADVICE = "Save one from a browser's network panel, or with Playwright's recordHar."

/** Reads a HAR, or a zip that holds one with its bodies. */
export function readHarFile(path: string, limits: Limits): HarFile {
  try {
    const bytes = readFileSync(path)
    const { har, attached } = bytes.subarray(0, 2).toString() === 'PK' ? unzip(bytes, limits) : inFolder(bytes, path)

    const log = (
      valueOfEditedJson(decodeFileText(har)) as { log?: { entries?: unknown; creator?: { name?: unknown } } }
    )?.log
    if (!Array.isArray(log?.entries)) throw new Error('it has no list "log.entries"')
    return { entries: log.entries, creator: String(log.creator?.name), attached }
  } catch (cause) {
    throw new SwetchError('SWETCH_BAD_HAR', `Cannot import ${path}: ${problemOf(cause)}`, { cause })
  }
}

function problemOf(cause: unknown): string {
  const code = codeOf(cause)
  if (code === 'ENOENT') return 'there is no such file. Check the path.'
  if (code === 'EISDIR') return 'it is a folder. Name the .har file in it.'
  if (/TOO_(LONG|LARGE)/.test(code ?? '')) return 'it is too large to read. Save fewer requests in each HAR.'
  if (cause instanceof LineError && cause.problem.includes('UTF-8')) return `${cause.message}.`
  return code ? messageOf(cause) : `it is not a HAR (${messageOf(cause)}). ${ADVICE}`
}

type Unpacked = Pick<HarFile, 'attached'> & { har: Buffer }

function inFolder(har: Buffer, path: string): Unpacked {
  const folder = realpathSync(dirname(path))

  const attached = (name: string): Buffer | undefined => {
    const file = resolve(folder, name)
    // Accept only Playwright's SHA-1 file names, so that someone else's HAR cannot copy `.env` into a recording.
    if (!/(^|[/\\])[\da-f]{40}(\.[\w.+-]+)?$/.test(name) || !isInside(folder, file) || !existsSync(file))
      return undefined
    return isInside(folder, realpathSync(file)) && statSync(file).isFile() ? readFileSync(file) : undefined
  }
  return { har, attached }
}

function unzip(zip: Buffer, { decompressedBody }: Limits): Unpacked {
  let size = 0
  const filter = ({ originalSize }: { originalSize: number }): boolean => {
    size += originalSize
    if (size <= decompressedBody) return true
    const message = `it unpacks to more than ${decompressedBody} bytes. Raise limits.decompressedBody to allow it.`
    throw new SwetchError('SWETCH_LIMIT', message)
  }
  const files = new Map(Object.entries(unzipSync(zip, { filter })))
  const read = (name: string): Buffer | undefined => {
    const bytes = files.get(name)
    return bytes && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  const [name, ...others] = [...files.keys()].filter((file) => /(^|\/)[^./][^/]*\.har$/i.test(file))
  if (!name || others.length > 0) throw new Error('a zip must hold exactly one .har file')
  return { har: read(name) as Buffer, attached: (file) => read(posix.join(posix.dirname(name), file)) }
}
