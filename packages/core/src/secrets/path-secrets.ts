import { looksRandom, UUID } from './shapes'

/** Finds secrets in a URL's path. A segment has no name, so it is judged by the segments before it. */

/** A fast pre-check, which matches every text in which `maskPaths` can find a secret. */
export const MAY_HOLD_PATH_SECRET = /hook|trigger|(key|secret|token|password)\/|;jsessionid=/i

const SEGMENTS = /(?:\/[\w@.~%+=:-]{1,500}){2,40}/g
const SESSION_PARAMETER = /(?<=;jsessionid=)[\w.!:+-]{8,}/gi

/** Segments that are followed by a secret. Plurals are left out, since `/keys/` is followed by a key's id. */
const NAMES_NEXT_SEGMENT = /^(api[_-]?|access[_-]?)?key$|^(access|api|auth)[_-]?token$|^password$/i
const HOOK = /hook|^triggers?$/i
/** An id such as `we_1Mq…`. */
const PREFIXED_ID = /^[a-z]{2,8}_[A-Za-z\d]+$/
const LONGER_THAN_AN_ID = 41

export function maskPaths(text: string, hide: (secret: string, name: string) => string): string {
  return text
    .replace(SESSION_PARAMETER, (session) => hide(session, 'jsessionid'))
    .replace(SEGMENTS, (path) => {
      let hook: string | undefined
      const masked = path.split('/').map((segment, index, segments) => {
        const previous = segments[index - 1] ?? ''
        if (HOOK.test(previous) && !looksRandom(previous)) hook = previous
        if (!looksRandom(segment) || UUID.test(segment) || segment.includes('@')) return segment

        if (NAMES_NEXT_SEGMENT.test(previous)) return hide(segment, previous)
        return hook && isHookSecret(segment, previous) ? hide(segment, hook) : segment
      })
      return masked.join('/')
    })
}

/**
 * Tells a webhook's secret from its id, which also appears in paths. The secret follows the id, or is longer than an
 * id.
 */
function isHookSecret(segment: string, previous: string): boolean {
  if (PREFIXED_ID.test(segment)) return false
  const followsId = !HOOK.test(previous) && /\d/.test(previous) && !/^v\d+$/.test(previous)
  return followsId || /^incoming/i.test(previous) || segment.length >= LONGER_THAN_AN_ID
}
