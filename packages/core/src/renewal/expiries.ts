import { isDeepStrictEqual } from 'node:util'
import { wallTime } from '../base/clock'
import { EXPIRES_ATTRIBUTE, splitSetCookie } from '../content/cookies'
import type { RecordedResponse } from '../content/messages'
import { rewriteResponse, withBody } from '../content/rewrite-response'
import { rewriteValues } from '../content/values'
import { timesIn } from '../matching/times'
import { isBystanderCookie } from '../secrets/names'
import { PLACEHOLDER } from '../secrets/stand-ins'
import { holdsExpiringToken, withLaterTokens } from './tokens'

const EXPIRY_NAME = /expir|valid_?(until|to|till)|not_?(on_?or_?)?after|^exp$/i

/** Sets `recordedAt` if the response has a token or a cookie that expires, and removes it otherwise. */
export function withRecordingTime(response: RecordedResponse, depthLimit: number): RecordedResponse {
  const { recordedAt = new Date(wallTime()).toISOString(), ...timeless } = response
  const expires =
    holdsExpiringToken(response) || withLaterExpiries(response, 86_400, Date.parse(recordedAt), depthLimit) !== response
  return expires ? { ...timeless, recordedAt: recordedAt.replace(/\.\d+/, '') } : timeless
}

/**
 * Moves the expiry of a response's tokens and cookies forward by the time since it was recorded. `clock` is the app's
 * current time, if known. It can differ from the real time, since a test may have frozen it.
 */
export function renewed(response: RecordedResponse, clock: number | undefined, depthLimit: number): RecordedResponse {
  const recordedAt = Date.parse(response.recordedAt ?? '')
  const seconds = Math.floor(((clock ?? wallTime()) - recordedAt) / 1000)
  if (!(seconds > 0)) return response

  // Without the app's clock, move only `exp`. A clock that is frozen in the past would reject a later `iat` or `nbf`.
  const claims = clock === undefined ? ['exp'] : ['exp', 'iat', 'nbf', 'auth_time']
  const later = withLaterExpiries(response, seconds, recordedAt, depthLimit)
  return rewriteResponse(later, (text) => withLaterTokens(text, seconds, claims), depthLimit)
}

/** Moves the expiry of masked cookies, and expiry fields next to masked tokens. Dates that had already passed stay. */
function withLaterExpiries(
  response: RecordedResponse,
  seconds: number,
  recordedAt: number,
  depthLimit: number,
): RecordedResponse {
  const move = (time: string): string | undefined => laterTime(time, seconds, recordedAt)
  const withLaterFields = withBody(response, (bytes, contentType) => {
    if (!bytes.includes(PLACEHOLDER)) return bytes
    const holders = new Set<string>()
    rewriteValues(contentType, bytes, depthLimit, ({ path, text }) => {
      if (text.includes(PLACEHOLDER) && !/\s/.test(text)) holders.add(path.slice(0, -1).join('.'))
      return undefined
    })
    return rewriteValues(contentType, bytes, depthLimit, ({ path, text }) =>
      EXPIRY_NAME.test(path.at(-1) ?? '') && holders.has(path.slice(0, -1).join('.')) ? move(text) : undefined,
    )
  })

  const lines = [response.headers['set-cookie'] ?? []].flat()
  const cookies = lines.map((line) => {
    const { name, value } = splitSetCookie(line)
    if (!value.includes(PLACEHOLDER) || isBystanderCookie(name)) return line
    return line.replace(EXPIRES_ATTRIBUTE, (attribute, date: string) => {
      const time = Date.parse(date)
      return time > recordedAt ? attribute.replace(date, new Date(time + seconds * 1000).toUTCString()) : attribute
    })
  })
  return isDeepStrictEqual(cookies, lines)
    ? withLaterFields
    : { ...withLaterFields, headers: { ...withLaterFields.headers, 'set-cookie': cookies } }
}

/**
 * Adds `seconds` to a time and keeps its format. Returns undefined for a past time, or a duration like `expires_in`.
 */
function laterTime(text: string, seconds: number, recordedAt: number): string | undefined {
  const [found] = timesIn(text)
  if (found?.index !== 0 || !found.moments.some((moment) => moment > recordedAt)) return undefined

  const [, whole, rest] = /^(\d{10})(\d*(?:\.\d+)?)$/.exec(text) ?? []
  if (whole) return `${Number(whole) + seconds}${rest}`
  if (/GMT$/.test(text)) return new Date(Date.parse(text) + seconds * 1000).toUTCString()

  const [, date, separator, time, ending] = /^(\d{4}-\d\d-\d\d)([T ])(\d\d:\d\d:\d\d)(.*)$/.exec(text) ?? []
  return (
    date &&
    new Date(Date.parse(`${date}T${time}Z`) + seconds * 1000)
      .toISOString()
      .slice(0, 19)
      .replace('T', separator as string) + ending
  )
}
