import { isRefusal } from '../library/unchanged'
import { type Credentials, credentialsOf, UNNAMED } from '../matching/credentials'
import type { Identity } from '../matching/identifier'
import { fitsDigest } from '../secrets/secret-digest'
import type { Candidate } from './candidates'

/** The answers that were recorded for one set of credentials. */
interface Group {
  candidates: Candidate[]
  /** How many entries of the group's `for` list match the request's credentials, and how many do not. */
  fitting: number
  unfitting: number
  /** Whether the request has a different stand-in in the same field, and so comes from someone else. */
  isOthers: boolean
  /** Whether the group was recorded with a stand-in that the request does not have. */
  needsStandIn: boolean
}

/**
 * Narrows the candidates to those that fit the request's credentials, or returns the reason for a miss. With
 * `takesTurns`, a dummy may fit several sets of credentials, and gets their answers in recorded order.
 */
export function fitCredentials(candidates: Candidate[], identity: Identity, takesTurns: boolean): Candidate[] | string {
  if (candidates.every(({ response }) => !response.for)) return candidates

  const credentials = credentialsOf(identity)
  const all = groupsOf(candidates, credentials)
  const groups = all.filter(({ isOthers }) => !isOthers)
  if (groups.length === 0) return 'It has answers for other tokens or ids than the one that this request sent back.'

  const most = Math.max(...groups.map(({ fitting }) => fitting))
  const best = groups.filter(({ fitting }) => fitting === most)
  const isRefused = (group: Group): boolean => group.candidates.every(({ response }) => isRefusal(response.status))
  // A dummy normally gets an accepted answer. But a refusal that was saved without a digest could be meant for this
  // request, so it stays in when answers are given in recorded order.
  const mayBeThis = (group: Group): boolean =>
    !isRefused(group) || (takesTurns && !!group.candidates[0]?.response.for?.some((token) => token.startsWith(UNNAMED)))
  const exact = best.filter(({ fitting, unfitting }) => fitting > 0 && unfitting === 0)
  const alike = orElse(
    best.filter(({ needsStandIn }) => !needsStandIn),
    best,
  )
  const chosen = orElse(exact, orElse(alike.filter(mayBeThis), alike))

  if (chosen.length > 1 && !takesTurns)
    return `It has answers for ${chosen.length} credentials, and this one is none that it knows. Use the recorded credentials, or record in a scope or with repeats: 'ordered', where a dummy gets them in order.`
  const kept = new Set(chosen.flatMap((group) => group.candidates))
  return candidates.filter((candidate) => kept.has(candidate))
}

const orElse = (groups: Group[], others: Group[]): Group[] => (groups.length > 0 ? groups : others)

function groupsOf(candidates: Candidate[], { standIns, own }: Credentials): Group[] {
  const groups = new Map<string, Group>()
  const fieldOf = (token: string): string => token.slice(0, token.lastIndexOf('='))
  const fields = standIns.map(fieldOf)
  const fits = (token: string): boolean =>
    standIns.includes(token) || [...own.keys()].some((secret) => fitsDigest(secret, token))

  for (const candidate of candidates) {
    const tokens = candidate.response.for ?? []
    const known = groups.get(tokens.join('\n'))
    known?.candidates.push(candidate)
    if (known) continue

    const unfitting = tokens.filter((token) => !fits(token))
    const otherStandIns = unfitting.filter((token) => token.includes('='))
    groups.set(tokens.join('\n'), {
      candidates: [candidate],
      fitting: tokens.length - unfitting.length,
      unfitting: unfitting.length,
      isOthers: otherStandIns.some((token) => fields.includes(fieldOf(token))),
      needsStandIn: otherStandIns.length > 0,
    })
  }
  return [...groups.values()]
}
