import { displayPath } from '@swetch/core/base'
import type { Settings } from '@swetch/core/options'
import { counted, EXIT, type Line, type Report } from '../report/report'
import { Audit, type Finding } from './audit'
import { type Fix, Fixer } from './fixer'
import { requireDataDirectory } from './survey'

export async function verify(settings: Settings, { fix = false }: { fix?: boolean }): Promise<Report> {
  requireDataDirectory(settings)
  let audit = await Audit.of(settings)
  const fixed = fix ? await new Fixer(audit).fix() : []
  if (fixed.length > 0) audit = await Audit.of(settings)

  const { recordings, findings } = audit
  // These are still found, by a slower search, so they are no finding.
  const misnamed = recordings.filter(({ path, target, rival }) => path !== target && !rival).map(({ file }) => file)
  const total = `${counted(recordings.length, 'recording')} in ${displayPath(settings.dataDirectory)}`

  const lines = [...fixed.map(fixLine), ...findings.flatMap(findingLines)]
  if (lines.length > 0) lines.push('')
  lines.push(`${total}: ${findings.length > 0 ? counted(findings.length, 'finding') : 'no findings'}.`)
  if (misnamed.length > 0) {
    const advice = fix ? 'Something else stands in the way.' : '`swetch verify --fix` renames such files.'
    lines.push(`${counted(misnamed.length, 'file is', 'files are')} not named for the current key. ${advice}`)
  }
  if (!fix && findings.some(({ kind }) => kind === 'secret'))
    lines.push('`swetch verify --fix` masks secrets. Name a value that is none in secrets.keep.')
  if (fixed.some(({ action }) => action === 'masked'))
    lines.push('A secret that was committed is still in the history: revoke it.')

  return {
    exitCode: findings.length > 0 ? EXIT.finding : EXIT.fine,
    data: { recordings: recordings.length, findings, misnamed, fixed },
    lines,
  }
}

function fixLine({ action, file, to }: Fix): Line {
  return { label: action, color: 'green', text: `  ${file}${to ? ` to ${to}` : ''}` }
}

function findingLines({ kind, file, message }: Finding): Line[] {
  return [{ label: kind, color: 'red', text: `  ${file}` }, `  ${message}`]
}
