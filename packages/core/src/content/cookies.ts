import { wallTime } from '../base/clock'
import type { PlainRequest } from './messages'

export interface CookiePair {
  name: string
  value: string
}

export interface SetCookie extends CookiePair {
  /** From the first `;` on, as sent. */
  attributes: string
}

function splitPair(pair: string): CookiePair {
  const equals = pair.indexOf('=')
  return { name: pair.slice(0, Math.max(equals, 0)).trim(), value: pair.slice(equals + 1).trim() }
}

export function splitCookieHeader(header: string): CookiePair[] {
  return header
    .split(';')
    .filter((pair) => pair.trim())
    .map(splitPair)
}

export function joinCookies(cookies: CookiePair[]): string {
  return cookies.map(({ name, value }) => `${name}=${value}`).join('; ')
}

export function splitSetCookie(line: string): SetCookie {
  const end = line.includes(';') ? line.indexOf(';') : line.length
  return { ...splitPair(line.slice(0, end)), attributes: line.slice(end) }
}

export const EXPIRES_ATTRIBUTE = /;\s*expires=([^;]*)/i

/** Whether the line deletes its cookie, as of now. */
export function hasExpired({ attributes }: SetCookie): boolean {
  const maxAge = /;\s*max-age=(-?\d+)/i.exec(attributes)?.[1]
  if (maxAge !== undefined) return Number(maxAge) <= 0
  return Date.parse(EXPIRES_ATTRIBUTE.exec(attributes)?.[1] ?? '') <= wallTime()
}

export function cookieNamesOf({ headers }: PlainRequest): string[] {
  return splitCookieHeader(headers.cookie ?? '').map(({ name }) => name)
}
