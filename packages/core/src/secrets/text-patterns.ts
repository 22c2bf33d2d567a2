import { decodeFormText } from '../content/form'
import type { Place } from './names'

/** Patterns that find name-value pairs in text that no reader has parsed. */

export interface NamedPattern {
  /** A substring of every match, used as a fast pre-check. */
  hint: string
  place: Place
  /** Must have three groups: all the text before the value, the name, and the value. */
  pattern: RegExp
  decode?: (value: string) => string
  /** Mask only a random-looking value. This is for patterns that also occur in source code and documentation. */
  needsRandomValue?: boolean
}

export const NAMED_PATTERNS: NamedPattern[] = [
  // In a .env file, where a value may hold any character, but one that starts with `$` refers to another.
  {
    hint: '\n',
    place: 'field',
    pattern:
      /(^(?:export )?([A-Z][A-Z\d_]{0,79})=["']?)((?<=["'])[^\r\n"'$][^\r\n"']{5,9000}(?=["']\r?$)|[^\s"'$][^\s"'&]{5,9000}(?=\r?$| +#))/gm,
  },
  // In a URL. No dot in the name, or `a.password=b` in a page's script would be taken for one.
  {
    hint: '=',
    place: 'query',
    pattern: /((?:^|[?#;]|(?<!&)&)([\w%[\]-]{1,80})=)([^\s&#;"'`<>\\${}(),]+)/g,
    decode: decodeFormText,
  },
  // In a URL that is the value of another's parameter, escaped once or twice.
  {
    hint: '%',
    place: 'query',
    pattern: /(%(?:25)?(?:3F|26|23)([\w.-]{1,80})%(?:25)?3D)((?:[\w.~+-]|%(?!(?:25)?2[36])){1,9000})/gi,
    decode: (value) => decodeFormText(decodeFormText(value).replaceAll('+', '%2B')),
  },
  // In JSON.
  { hint: '"', place: 'field', pattern: /("([\w.-]{1,80})"\s{0,9}:\s{0,9}")((?:[^"\\\n]|\\.){1,9000})(?=")/g },
  // In XML, as an element, a CDATA section or an attribute.
  { hint: '</', place: 'field', pattern: /(<(?:\w{1,20}:)?([\w.-]{1,80})(?:\s[^<>]{0,300})?>)([^<>]{1,9000})(?=<\/)/g },
  {
    hint: 'CDATA',
    place: 'field',
    pattern: /(<(?:\w{1,20}:)?([\w.-]{1,80})(?:\s[^<>]{0,300})?>\s{0,80}<!\[CDATA\[)(.{1,1000}?)(?=\]\]>)/g,
  },
  { hint: '="', place: 'field', pattern: /( ([\w-]{1,80})=")([^"\s<>{}]{1,9000})(?=")/g },
  // On a line of its own, as in YAML and INI files.
  {
    hint: '\n',
    place: 'field',
    pattern: /(^[ \t-]{0,40}(?:export )?([\w.-]{1,80})(?:: | ?= ?)["']?)([^\s"'${}()<>|;,]{6,9000})(?=["']?\r?$)/gm,
  },
  // In a script, as a property or a variable.
  ...['"', "'"].map((quote) => ({
    hint: quote,
    place: 'field' as const,
    pattern: new RegExp(`((?<![\\w-])([\\w-]{1,80})'? ?[:=] ?${quote})([\\w.~+/=-]{16,9000})(?=${quote})`, 'g'),
    needsRandomValue: true,
  })),
  // In the headers of a request that is quoted, or is part of a batch.
  {
    hint: 'uthorization: ',
    place: 'header',
    pattern: /(\b(authorization): [\w-]{1,20} )([\w.~+/=:-]{16,9000})/gi,
    needsRandomValue: true,
  },
]

export const GRAPHQL_ARGUMENT: NamedPattern = {
  hint: '"',
  place: 'field',
  pattern: /(\b(\w{1,80})\s{0,9}:\s{0,9}")((?:[^"\\\n]|\\.){1,9000})(?=")/g,
}

/** Matches a connection string: a line of settings such as `Server=…`, separated by semicolons or spaces. */
export const CONNECTION_STRING =
  /(?:^|[;\s"'])(?:server|host|hostname|data source|dbname|database|endpoint|driver|dsn)=[^\s=,]+[; ]/i

export const CONNECTION_SETTING: NamedPattern = {
  hint: '=',
  place: 'field',
  pattern: /((?:^|[;\s"'])(\w{1,40})=["'{]?)((?<=["'{])[^"'{}]{1,500}(?=["'}])|[^\s;"'<>{}\\]{1,500})/g,
}
