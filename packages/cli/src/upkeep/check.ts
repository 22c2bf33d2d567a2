import { compareText } from '@swetch/core/content'
import { Library } from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import { inParallel, withProgress } from '../report/progress'
import { counted, EXIT, type Line, type Report, skippedLines } from '../report/report'
import { planCheck, type Skipped } from './check-plan'
import { type Checked, Checker, type CheckerOptions } from './checker'
import { type CredentialFlags, Credentials } from './credentials'
import type { Drift } from './field-drift'
import { describeOutline } from './outline'
import type { Selection } from './selection'
import { requireDataDirectory } from './survey'

export type CheckOptions = Selection & CredentialFlags & CheckerOptions & { also?: string[]; concurrency: number }

export async function check(settings: Settings, options: CheckOptions): Promise<Report> {
  requireDataDirectory(settings)
  const library = new Library(settings)
  const credentials = new Credentials(settings, options, library.secrets)
  const { groups, skipped, writingScopes } = planCheck(library, credentials, options)

  const checker = new Checker(library, credentials, writingScopes, options)
  const results: Checked[] = []
  await inParallel(withProgress('Checking', groups), options.concurrency, async (paths) => {
    for (const result of await checker.check(paths)) results.push(result)
  }).finally(() => checker.close())

  results.sort((left, right) => compareText(left.file, right.file))
  return reportOf(results, skipped, credentials.unused())
}

const isBreaking = ({ drift }: Checked): boolean => drift.some(({ breaking }) => breaking)

function reportOf(results: Checked[], skipped: Skipped[], unusedCredentials: string[]): Report {
  const count = (test: (result: Checked) => unknown): number => results.filter(test).length
  const failed = count(({ error }) => error)
  const updated = count((result) => result.updated)
  const totals = [
    `${count(isBreaking)} with drift that could break a client`,
    `${count((result) => result.drift.length > 0 && !isBreaking(result))} with harmless drift`,
    updated > 0 && `${updated} updated`,
    failed > 0 && `${failed} without an answer`,
  ]

  const lines = [
    ...results.flatMap(resultLines),
    ...skippedLines(skipped.map(({ reason }) => reason)),
    ...unusedCredentials.map((what) => `The ${what} was not sent: no checked request has it masked.`),
    results.length > 0
      ? `${counted(results.length, 'recording')} checked: ${totals.filter(Boolean).join(', ')}.`
      : 'Nothing was checked.',
  ]

  let exitCode: number = failed > 0 || results.length === 0 ? EXIT.unsure : EXIT.fine
  if (results.some((result) => isBreaking(result) && !result.updated)) exitCode = EXIT.finding
  return { exitCode, data: { checked: results, skipped }, lines }
}

function resultLines(result: Checked): Line[] {
  const { file, drift, error, updated, kept } = result
  if (!error && !updated && drift.length === 0) return []

  const text = `  ${describeOutline(result)}`
  let heading: Line = { label: 'harmless', color: 'yellow', text }
  if (isBreaking(result)) heading = { label: 'breaking', color: 'red', text }
  if (updated) heading = { label: 'updated', color: 'green', text }
  if (error) heading = { label: 'no answer', color: 'red', text }

  const details = [file, error, ...drift.map(describeDrift), kept && `Not updated: ${kept}.`]
  return [heading, ...details.filter(Boolean).map((detail) => `  ${detail}`), '']
}

function describeDrift({ kind, field, from, to, breaking }: Drift): string {
  const subject = field === undefined ? kind.replace('-', ' ') : field || 'the body'
  return `${breaking ? '!' : ' '} ${subject}: ${from ? `was ${from}, is ${to}` : kind}`
}
