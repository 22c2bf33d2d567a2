import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { now } from '../base/clock'
import { codeOf } from '../base/errors'
import { type CookiePair, splitCookieHeader, splitSetCookie } from '../content/cookies'
import { filesBelow } from './folders'
import { isRecordingName } from './paths'
import { stampOf } from './stamp'

/** The cookies that one recording holds, with their masked values. */
export interface FileCookies {
  /** The origin of its request. */
  origin: string
  /** Those that its request sent. */
  sent: CookiePair[]
  /** Those that its responses set. */
  set: (CookiePair & { isHttpOnly: boolean })[]
}

const STRING = /"((?:[^"\\]|\\.)*)"/g
const SET_COOKIE = new RegExp(`"set-cookie":\\s*(?:\\[(?:\\s*${STRING.source}\\s*,?)*|${STRING.source})`, 'gi')
const COOKIE = new RegExp(`"cookie":\\s*${STRING.source}`, 'i')
const ORIGIN = /"url":\s*"(https?:\/\/[^/?"]+)/i

/** Lists the cookies in all recordings, in every scope. It searches the files' text, which is far faster than parsing. */
export class CookieCensus {
  private files = new Map<string, { stamp: number | undefined; cookies: FileCookies | undefined }>()
  private found: FileCookies[] = []
  private takenAt = Number.NEGATIVE_INFINITY

  constructor(private readonly dataDirectory: string) {}

  /** Reads only the files that have changed. A result that is under `maxAge` milliseconds old is given again. */
  take(maxAge = 0): FileCookies[] {
    if (now() - this.takenAt < maxAge) return this.found

    const earlier = this.files
    this.files = new Map()
    for (const path of filesBelow(this.dataDirectory)) {
      if (!isRecordingName(basename(path))) continue
      const [stamp, known] = [stampOf(path), earlier.get(path)]
      this.files.set(path, known && known.stamp === stamp ? known : { stamp, cookies: cookiesIn(textAt(path)) })
    }
    this.found = [...this.files.values()].flatMap(({ cookies }) => cookies ?? [])
    this.takenAt = now()
    return this.found
  }
}

function textAt(path: string): string {
  try {
    return readFileSync(path, 'latin1')
  } catch (error) {
    // Another process may have removed it since the folder was listed.
    if (codeOf(error) === 'ENOENT') return ''
    throw error
  }
}

function cookiesIn(text: string): FileCookies | undefined {
  const lines = [...text.matchAll(SET_COOKIE)].flatMap(([member]) => [...member.matchAll(STRING)].slice(1))
  const set = lines.map(([, line = '']) => {
    const { name, value, attributes } = splitSetCookie(copyOf(line))
    return { name, value, isHttpOnly: /;\s*httponly/i.test(attributes) }
  })
  const sent = splitCookieHeader(copyOf(COOKIE.exec(text)?.[1] ?? ''))
  if (set.length + sent.length === 0) return undefined
  return { origin: copyOf(ORIGIN.exec(text)?.[1] ?? '').toLowerCase(), sent, set }
}

/** V8 keeps a whole file's text in memory for as long as a slice of it lives. */
const copyOf = (slice: string): string => Buffer.from(slice, 'latin1').toString('latin1')
