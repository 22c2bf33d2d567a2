import { UNNAMED } from '../matching/credentials'
import { digestOfSecret } from '../secrets/secret-digest'
import type { Turn } from './turn'
import { isRefusal, isSuccess } from './unchanged'

/**
 * Works out each response's `for` list: the credentials that set its request apart from the others in the file. No
 * digest is saved if all turns had the same credentials or the same answer, which is true of most files.
 */
export function credentialMarks(
  turns: Turn[],
  place: string,
  wasAccepted: (secret: string) => boolean,
): (string[] | undefined)[] {
  const known = turns.flatMap(({ credentials }) => credentials ?? [])
  const areMarked = turns.some(({ credentials, marks }) => !credentials && marks.for)
  const answersDiffer = areMarked || turns.some(({ gist }) => gist !== turns[0]?.gist)
  const [first] = known
  const commonStandIns =
    first?.standIns.filter((one) => !areMarked && known.every(({ standIns }) => standIns.includes(one))) ?? []
  const commonOwn = [...(first?.own.keys() ?? [])].filter((one) => !areMarked && known.every(({ own }) => own.has(one)))
  const hasSuccess = turns.some(({ ending }) => isSuccess(ending))
  const unnamed: string[] = []

  return turns.map(({ credentials, marks, ending }) => {
    if (!credentials) return marks.for
    // Outside the headers, a stand-in may be a masked id or cursor, so it counts even if the answers are equal.
    const standIns = credentials.standIns.filter(
      (one) => !commonStandIns.includes(one) && (answersDiffer || !one.startsWith('header.')),
    )
    const own = answersDiffer ? [...credentials.own].filter(([secret]) => !commonOwn.includes(secret)) : []

    const tokens = own.map(([secret, isGuessable]) => {
      if (!isGuessable) return digestOfSecret(secret, place)
      // Never save the digest of a valid password. A 403 can mean that it was right, but its user lacks permission.
      const mayBeRight = wasAccepted(secret) || (ending.status === 403 && credentials.hasPassword)
      const wasRefused = hasSuccess && isRefusal(ending.status) && !mayBeRight
      if (wasRefused) return digestOfSecret(secret, place, true)
      if (!unnamed.includes(secret)) unnamed.push(secret)
      return `${UNNAMED} ${unnamed.indexOf(secret) + 1}`
    })
    return standIns.length + tokens.length > 0 ? [...standIns, ...tokens] : undefined
  })
}
