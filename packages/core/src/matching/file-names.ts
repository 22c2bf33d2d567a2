import { digest } from '../content/digest'
import { decodeFormText } from '../content/form'

// With these lengths a path below the data directory stays under 180 characters,
// which leaves room for a checkout's own path within Windows's 260.
const LONGEST_SCOPE = 40
const LONGEST_SEGMENT = 32
const LONGEST_FOLDER = 64
const LONGEST_NAME = 49
const DIGEST_LENGTH = 10

/** Devices on Windows, and folders that tools commonly ignore. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|node_modules)(\.|$)/

/** A text of this form is its own slug, as most hosts and path segments are. */
const PLAIN_NAME = /^[a-z\d]+([._-][a-z\d]+)*$/

/** Lower-case letters, digits, `_` and `-`, and dots where allowed. Different texts may give the same slug. */
export function slug(text: string, length: number, { dots = false } = {}): string {
  if (text.length <= length && PLAIN_NAME.test(text) && (dots || !text.includes('.')) && !RESERVED.test(text))
    return text

  const plain = text.slice(0, 1000).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  const words = plain.replace(dots ? /[^a-z\d_.]+/g : /[^a-z\d_]+/g, '-').replace(/^[-_.]+/, '')
  return words
    .replace(RESERVED, '$1-x$2')
    .slice(0, length)
    .replace(/[-.]+$/, '')
    .replace(RESERVED, 'x$2')
}

/** Returns the text if it is a safe file name. Otherwise returns a slug plus a digest, so that names stay distinct. */
function distinctName(text: string, length: number, options = { dots: false }): string {
  const isSafe = text !== '' && slug(text, length, options) === text
  if (isSafe) return text
  return `${slug(text, length - DIGEST_LENGTH - 2, options) || 'x'}--${digest(text, DIGEST_LENGTH)}`
}

export function scopeFolderName(scope: string): string {
  return distinctName(scope, LONGEST_SCOPE)
}

export function recordingName(hash: string): string {
  return `${distinctName(hash, LONGEST_NAME)}.json`
}

/** A folder named after the host and the path. It need not be unique, since each file's name has the request's hash. */
export function readableFolder(origin: string, path: string): string {
  return readableFolders(origin, path, [], () => true)[0] as string
}

/**
 * The folders of a path, and of the same path with any of its segments replaced by one of `alternatives`.
 * The search goes below a folder only if it `exists`.
 */
export function readableFolders(
  origin: string,
  path: string,
  alternatives: string[],
  exists: (folder: string) => boolean,
): string[] {
  const host = slug(hostOf(origin), LONGEST_SEGMENT + 8, { dots: true }) || 'host'
  const segments = path.split('/').map((segment) => slug(decodeFormText(segment), LONGEST_SEGMENT, { dots: true }))

  const below = (folder: string, [segment, ...rest]: string[]): string[] => {
    if (!exists(folder)) return []
    if (segment === undefined) return [folder]
    return [...new Set([segment, ...alternatives])].flatMap((name) =>
      folder.length + 1 + name.length > LONGEST_FOLDER ? [folder] : below(`${folder}/${withoutFileEnding(name)}`, rest),
    )
  }
  return [...new Set(below(host, segments.filter(Boolean)))]
}

/** A safe folder path that is unique to this text, for when a hook names the folder or the file. */
export function distinctFolder(text: string): string {
  const segments = text.split('/').filter(Boolean)
  const folder = segments
    .map((segment) => distinctName(segment, LONGEST_SEGMENT, { dots: !segment.endsWith('.json') }))
    .join('/')
  if (folder.length <= LONGEST_FOLDER) return folder
  return `${folder.slice(0, LONGEST_FOLDER - DIGEST_LENGTH - 3).replace(/[-./]+$/, '')}--${digest(text, DIGEST_LENGTH)}`
}

export function hostOf(origin: string): string {
  return origin.replace(/^.*?\/\//, '').replace(/:(\w+)$/, '_$1')
}

/** A folder named `users.json` would be taken for a recording by globs, and by people. */
function withoutFileEnding(segment: string): string {
  return segment.replace(/\.json$/, '-json')
}
