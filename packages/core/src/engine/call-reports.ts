import { printable } from '../base/log'
import { shorten } from '../content/text'
import { WEBSOCKET } from '../content/transcript'
import { isMiss } from '../exchange/exchange'
import { folderOfRun } from '../run/run-folder'
import type { JournalEntry } from './journal'

/** Enough for a line in the log, with no parsing. */
const OPERATION_NAME = /"(?:operationName": ?"|query": ?"(?:query|mutation) )(\w{1,60})["( {]/

const nameOf = ({ request }: JournalEntry, maskedUrl: string): string => `${request.method} ${shorten(maskedUrl, 200)}`

/** The line that the terminal shows for each call. */
export function logLineOf(entry: JournalEntry, maskedUrl: string): string {
  const { request, answer, scope } = entry
  const operation = OPERATION_NAME.exec(request.body?.toString('latin1', 0, 1000) ?? '')?.[1]
  const words = [
    answer.outcome.padEnd(8),
    answer.status,
    nameOf(entry, maskedUrl),
    operation && `(${operation})`,
    scope && ` [${scope}]`,
  ]
  return printable(words.filter(Boolean).join(' ').replaceAll('\n', ' '))
}

/** A warning for each of a call's misses and errors, with a link to the call where there is an `inspector`. */
export function warningsOf(entry: JournalEntry, maskedUrl: string, inspector: string | undefined): string[] {
  const link = inspector ? `\nSee it in the inspector: ${inspector}#calls/${entry.id}` : ''
  // The message of a miss names the request itself.
  const start = isMiss(entry.answer) ? '' : `${nameOf(entry, maskedUrl)}: `
  return (entry.answer.errors ?? []).map(({ message }) => start + message + link)
}

/** Whether a replay let a WebSocket through, since none is recorded for its address on loopback. */
export function isUnrecordedSocket({ request, mode, answer }: JournalEntry): boolean {
  return request.method === WEBSOCKET && mode === 'replay' && answer.outcome === 'live'
}

/** An engine that is embedded in a run's command never reaches the run's server, and `swetch prune` must know of it. */
export function noteForRun(entry: JournalEntry): void {
  const { answer, request } = entry
  if (isUnrecordedSocket(entry))
    folderOfRun()?.note({ leftAlone: 'local WebSocket', origin: new URL(request.url).origin })
  if (answer.file) folderOfRun()?.note({ file: answer.file })
  for (const { field } of answer.paired ?? []) folderOfRun()?.note({ paired: field })
  if (isMiss(answer) || (answer.outcome === 'error' && !answer.failure)) folderOfRun()?.note({ isUnanswered: true })
}
