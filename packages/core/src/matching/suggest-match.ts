import { shorten } from '../content/text'
import { PLACEHOLDER } from '../secrets/stand-ins'
import type { Difference } from './fields'

/** Values that a program makes up anew on each run. */
const CHANGING_SHAPES = [
  '[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}',
  '\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d[\\d:.]*(?:Z|[+-][\\d:]+)?',
  '1\\d{9}(?:\\d{3}){0,3}(?:\\.\\d+)?',
  '0\\.\\d{8,}',
  '\\w{3}, \\d\\d \\w{3} \\d{4} [\\d:]{8} GMT',
  '(?=[\\w-]*\\d)(?=[\\w-]*[a-zA-Z])[\\w-]{16,}',
].map((source) => new RegExp(`^(?:${source})$`))

export const CHANGING_NAME = /(^|[._-])(_|t|ts|cb|nonce|rand(om)?|timestamp|cache_?bust(er)?)$|[a-z](Nonce|Timestamp)$/

export function lookMadeUp(...values: (string | undefined)[]): boolean {
  const bare = values.map((value) => (value ?? '').replace(/^"|"$/g, ''))
  if (bare.some((value) => value.includes(PLACEHOLDER))) return false
  return CHANGING_SHAPES.some((shape) => bare.every((value) => shape.test(value)))
}

/** A setting that covers every difference, or undefined where one of them looks deliberate. */
export function suggestMatch(differences: Difference[]): string | undefined {
  const fresh = new Set<string>()
  const settings: string[] = []

  for (const { field, recorded, requested } of differences) {
    if (recorded === undefined || requested === undefined) return undefined

    if (field === 'origin') {
      const rewrite = suggestRewrite(JSON.parse(recorded), JSON.parse(requested))
      if (!rewrite) return undefined
      settings.push(`rewriteUrl: [${rewrite}]`)
    } else if (field === 'path') {
      const segments = changedSegments(recorded, requested)
      if (!segments) return undefined
      // The rule is limited to this path, since the same segments of another path mean something else.
      settings.unshift(`url: ${sourceText(segments.pattern)}`)
      for (const index of segments.changed) fresh.add(`path.${index}`)
    } else if (field.includes('.') && (lookMadeUp(recorded, requested) || CHANGING_NAME.test(field))) {
      fresh.add(field.replace(/(?<=\.)\d+(?=\.)/g, '*'))
    } else return undefined
  }

  if (fresh.size > 0) settings.push(`fresh: [${[...fresh].map(sourceText).join(', ')}]`)
  return settings.length > 0 ? `match: { ${settings.join(', ')} }` : undefined
}

function suggestRewrite(recorded: string, requested: string): string | undefined {
  const hostOf = (origin: string): string | undefined => /^\w+:\/\/(localhost|127\.0\.0\.1):\d{5}$/.exec(origin)?.[1]
  const host = hostOf(recorded)
  return host && host === hostOf(requested)
    ? `{ from: /${host.replaceAll('.', '\\.')}:\\d+/, to: '${host}' }`
    : undefined
}

function changedSegments(recorded: string, requested: string): { changed: number[]; pattern: string } | undefined {
  const [left, right] = [recorded, requested].map((path) => path.slice(1, -1).split('/')) as [string[], string[]]
  const changed = left.flatMap((segment, index) => (segment === right[index] ? [] : [index]))
  if (left.length !== right.length || !changed.every((index) => lookMadeUp(left[index], right[index]))) return undefined
  return { changed, pattern: left.map((segment, index) => (changed.includes(index) ? ':id' : segment)).join('/') }
}

export function ignoreCookiesSetting(names: string[]): string {
  return `match: { ignoreCookies: [${names.map(sourceText).join(', ')}] }`
}

/** Names as a message quotes them. */
export function listOfNames(names: string[]): string {
  return names.map((name) => JSON.stringify(shorten(name, 200))).join(' and ')
}

/** A string as it is written in a config file. */
export function sourceText(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`
}
