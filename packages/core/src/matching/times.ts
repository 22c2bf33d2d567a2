const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000]
const UNITS: Record<string, number> = { d: DAY, h: HOUR, m: MINUTE }

interface TimeFormat {
  source: string
  /** The timestamps that a text may mean. Without a time zone there are two: UTC and local time. */
  parse(text: string): number[]
}

const inBothZones = (text: string): number[] =>
  /(Z|[+-]\d\d:?\d\d)$/.test(text.slice(16)) ? [Date.parse(text)] : [Date.parse(`${text}Z`), Date.parse(text)]

/** Longer formats come first, since a date is a prefix of a date with a time. */
const FORMATS: TimeFormat[] = [
  {
    source: '\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?:Z|[+-]\\d\\d:?\\d\\d)?',
    parse: (text) => inBothZones(text.replace(' ', 'T')),
  },
  {
    source: '[A-Z][a-z]{2}, \\d\\d [A-Z][a-z]{2} \\d{4} [\\d:]{8} (?:GMT|[+-]\\d{4})',
    parse: (text) => [Date.parse(text)],
  },
  {
    // As in names: 20260301T090000Z, 20260301-090000, 2026-03-01T09-00-00-000Z.
    source: '2\\d{3}-?[01]\\d-?[0-3]\\d[T_-]?[0-2]\\d-?[0-5]\\d-?[0-5]\\d(?:[.-]\\d{3}Z|Z)?',
    parse: (text) => inBothZones(text.replace(/\D/g, '').replace(/^(....)(..)(..)(..)(..)(..).*/, '$1-$2-$3T$4:$5:$6')),
  },
  { source: '\\d{4}-\\d\\d-\\d\\d', parse: (text) => inBothZones(`${text}T00:00:00`) },
  // Seconds, milliseconds, microseconds or nanoseconds since 1970.
  {
    source: '[12]\\d{9}(?:\\d{3}){0,3}(?:\\.\\d+)?',
    parse: (text) => [Number(text) / 10 ** (text.replace(/\..*/, '').length - 13)],
  },
]

/** Finds times in text. Group number n is set where the nth format matched. */
export const TIMES = new RegExp(`(?<!\\d)(?:${FORMATS.map(({ source }) => `(${source})`).join('|')})(?!\\d)`, 'g')

/** A time within a value. */
export interface FoundTime {
  text: string
  index: number
  /** The source of a RegExp for any time in the same format. */
  source: string
  moments: number[]
}

export function timesIn(text: string): FoundTime[] {
  return [...text.matchAll(TIMES)].map((found) => {
    const { source, parse } = FORMATS[found.slice(1).findIndex(Boolean)] as TimeFormat
    return { text: found[0], index: found.index, source, moments: parse(found[0]) }
  })
}

/** How long an app may take between reading its clock and sending the request. */
const ON_ITS_WAY = 10 * SECOND
/** How far its clock may be ahead, as when it rounds up. */
const AHEAD = 1.5 * SECOND
/** Every date is a whole number of days from today, so only common offsets suggest that the app computed it. */
const USUAL_DAYS = [0, 1, 2, 3, 7, 14, 28, 30, 60, 90, 365]

/**
 * How far a time is from the present, such as `now` or `now-7d`. Undefined where that is no round distance.
 * `since` is when the program started, since it may have read its clock then.
 */
export function distanceOf({ moments }: FoundTime, present: number, since: number): string | undefined {
  for (const moment of moments) {
    const days = daysFromToday(moment, present)
    if (days !== undefined) return USUAL_DAYS.includes(Math.abs(days)) ? `today${signed(days, 'd')}` : undefined
  }
  const isPresent = (moment: number, earliest: number): boolean => moment >= earliest && moment <= present + AHEAD
  if (moments.some((moment) => isPresent(moment, present - ON_ITS_WAY))) return 'now'

  for (const [unit, most] of [
    ['d', 400],
    ['h', 72],
    ['m', 120],
  ] as const) {
    const length = UNITS[unit] as number
    // A time with zero seconds is more likely a constant than computed from the clock.
    for (const moment of moments.filter((one) => one % MINUTE !== 0)) {
      const count = Math.round((moment - present) / length)
      if (Math.abs(count) <= most && isPresent(moment - count * length, present - ON_ITS_WAY))
        return `now${signed(count, unit)}`
    }
  }
  return moments.some((moment) => isPresent(moment, Math.max(since, present - HOUR))) ? 'now' : undefined
}

/** Matches the results of `distanceOf`. */
export const DISTANCE = /^(now|today)(?:([+-]\d+)([dhm]))?$/

/** Whether the time in a value is `distance` from the present. Its tolerance is wider than that of `distanceOf`. */
export function isAtDistance(value: string, distance: string, present: number, since: number): boolean {
  const [, base, count = '0', unit = 'd'] = DISTANCE.exec(distance) ?? []
  const earliest = present - (distance === 'now' ? Math.min(HOUR, Math.max(present - since, 0)) : 0) - 3 * ON_ITS_WAY

  return (timesIn(value)[0]?.moments ?? []).some((moment) => {
    // The app may have read its clock just before midnight.
    if (base === 'today') return [present, earliest].some((time) => daysFromToday(moment, time) === Number(count))
    const read = moment - Number(count) * (UNITS[unit] as number)
    return read >= earliest && read <= present + ON_ITS_WAY
  })
}

const signed = (count: number, unit: string): string => (count === 0 ? '' : `${count > 0 ? '+' : ''}${count}${unit}`)

/** Undefined unless the moment starts a day, in UTC or in the local time zone. */
function daysFromToday(moment: number, present: number): number | undefined {
  if (moment % DAY === 0) return moment / DAY - Math.floor(present / DAY)
  const midnightOf = (time: number): number => new Date(time).setHours(0, 0, 0, 0)
  return midnightOf(moment) === moment ? Math.round((moment - midnightOf(present)) / DAY) : undefined
}
