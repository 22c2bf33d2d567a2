import type { Log } from '../base/log'
import { UNNAMED } from '../matching/credentials'
import { variantOf } from './add-turn'
import { describeRequest } from './keep-success'
import type { Place } from './place'
import type { Recording } from './recording'
import type { Turn } from './turn'
import { isSuccess } from './unchanged'

/** Warns if saving a turn dropped another answer, or left the file with answers that replay cannot choose between. */
export function warnOfLostAnswers(
  log: Log,
  { path, pass, identity }: Place,
  before: Turn[],
  added: Turn,
  written: Recording | undefined,
): void {
  const request = describeRequest(identity.masked)
  if (written?.responses.at(-1)?.skipped) {
    const advice =
      'To keep them all, record shorter sessions or use scopes. limits.sequenceLength sets the most for one request.'
    log.warnOnce(
      `long ${path}`,
      `${request} has been answered so often that its history keeps only the first answers and the latest. ${advice}`,
    )
  }
  if (pass.keeps !== 'latest') return

  const unnamed = written?.responses.filter(
    (response) => isSuccess(response) && response.for?.some((token) => token.startsWith(UNNAMED)),
  )
  if (unnamed && unnamed.length > 1) {
    const message = `${request} was answered differently for credentials of which no digest may be saved, so replay cannot choose. Record in a scope, or name the credential in match.credentials.`
    log.warnOnce(`repeat ${path}`, message)
  }

  const isOpen = added.content?.body.kind === 'events' && added.content.body.open
  const replaced = before.find((turn) => variantOf(turn) === variantOf(added))
  if (!replaced || isOpen || replaced.gist === added.gist) return
  log.warnOnce(
    `repeat ${path}`,
    `${request} was answered differently this time, and only the latest answer is kept. To replay repeats in order, set repeats: 'ordered', or record in a scope.`,
  )
}
