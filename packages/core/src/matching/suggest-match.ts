import type { MatchRule } from '../options/options'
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

const CHANGING_NAME = /(^|[._-])(_|t|ts|cb|nonce|rand(om)?|timestamp|cache_?bust(er)?)$|[a-z](Nonce|Timestamp)$/

function lookMadeUp(...values: (string | undefined)[]): boolean {
  const bare = values.map((value) => (value ?? '').replace(/^"|"$/g, ''))
  if (bare.some((value) => value.includes(PLACEHOLDER))) return false
  return CHANGING_SHAPES.some((shape) => bare.every((value) => shape.test(value)))
}

type Ignored = Required<Pick<MatchRule, 'ignoreQuery' | 'ignoreRequestHeaders' | 'ignoreBody'>>
const SETTING_FOR: Record<string, keyof Ignored> = {
  query: 'ignoreQuery',
  header: 'ignoreRequestHeaders',
  body: 'ignoreBody',
}

/** A setting that covers every difference, or undefined where one of them looks deliberate. */
export function suggestMatch(differences: Difference[]): string | undefined {
  const ignored = new Map<keyof Ignored, Set<string>>()
  const rewrites: string[] = []

  for (const { field, recorded, requested } of differences) {
    if (recorded === undefined || requested === undefined) return undefined

    if (field === 'origin' || field === 'path') {
      const rewrite = suggestRewrite(field, JSON.parse(recorded), JSON.parse(requested))
      if (!rewrite) return undefined
      rewrites.push(rewrite)
      continue
    }

    const [, place = '', name] = /^(\w+)\.(.+)$/s.exec(field) ?? []
    const setting = SETTING_FOR[place]
    if (!setting || !name || !(lookMadeUp(recorded, requested) || CHANGING_NAME.test(name))) return undefined
    ignored.set(
      setting,
      (ignored.get(setting) ?? new Set()).add(place === 'body' ? name.replace(/(?<=^|\.)\d+(?=\.)/g, '*') : name),
    )
  }

  const settings = [...ignored].map(([setting, names]) => `${setting}: [${[...names].map(sourceText).join(', ')}]`)
  if (rewrites.length > 0) settings.push(`rewriteUrl: [${rewrites.join(', ')}]`)
  return settings.length > 0 ? `match: { ${settings.join(', ')} }` : undefined
}

function suggestRewrite(field: 'origin' | 'path', recorded: string, requested: string): string | undefined {
  if (field === 'origin') {
    const hostOf = (origin: string): string | undefined => /^\w+:\/\/(localhost|127\.0\.0\.1):\d{5}$/.exec(origin)?.[1]
    const host = hostOf(recorded)
    return host && host === hostOf(requested)
      ? `{ from: /${host.replaceAll('.', '\\.')}:\\d+/, to: '${host}' }`
      : undefined
  }

  const [left, right] = [recorded.split('/'), requested.split('/')]
  const changed = left.flatMap((segment, index) => (segment === right[index] ? [] : [index]))
  const index = changed[0] as number
  if (left.length !== right.length || changed.length !== 1 || !lookMadeUp(left[index], right[index])) return undefined

  const parent = index > 1 ? `/${left[index - 1]}/` : '/'
  if (!/^[\w/-]+$/.test(parent)) return undefined
  const segment = index > 1 ? '[^/?]{10,}' : '(?<!\\/\\/)[^/?]{10,}'
  return `{ from: /${parent.replaceAll('/', '\\/')}${segment}/, to: '${parent}id' }`
}

function sourceText(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`
}
