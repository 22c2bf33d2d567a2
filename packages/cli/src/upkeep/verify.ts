import { displayPath } from '@swetch/core/base'
import type { Settings } from '@swetch/core/options'
import { counted, EXIT, type Line, type Report } from '../report/report'
import { Audit, type Finding } from './audit'
import { type Fix, Fixer } from './fixer'
import { requireDataDirectory } from './survey'

export interface VerifyOptions {
  fix?: boolean
  /** Whether a warning fails it too. */
  strict?: boolean
}

export async function verify(settings: Settings, { fix = false, strict = false }: VerifyOptions): Promise<Report> {
  requireDataDirectory(settings)
  let audit = await Audit.of(settings)
  const fixed = fix ? await new Fixer(audit).fix() : []
  if (fixed.length > 0) audit = await Audit.of(settings)

  const { recordings, findings, warnings } = audit
  // A misnamed file still replays, through a slower search, so it is not a finding.
  const misnamed = recordings.filter(({ path, target, rival }) => path !== target && !rival).map(({ file }) => file)
  const total = `${counted(recordings.length, 'recording')} in ${displayPath(settings.dataDirectory)}`

  const lines = [...fixed.map(fixLine), ...findings.flatMap(findingLines), ...warningLines(warnings)]
  if (lines.length > 0) lines.push('')
  lines.push(`${total}: ${findings.length > 0 ? counted(findings.length, 'finding') : 'no findings'}.`)
  if (misnamed.length > 0) {
    const advice = fix ? 'Something else stands in the way.' : '`swetch verify --fix` renames such files.'
    lines.push(`${counted(misnamed.length, 'file is', 'files are')} not named for the current key. ${advice}`)
  }
  if (!fix && findings.some(({ kind }) => kind === 'secret'))
    lines.push('`swetch verify --fix` masks secrets. Name a value that is none in secrets.keep.')
  if (warnings.length > 0) {
    lines.push(
      `${counted(warnings.length, 'file has', 'files have')} a random-looking value that came from no response. If it is a secret, name it in secrets.mask and run \`swetch verify --fix\`. If not, name it in secrets.keep.`,
    )
  }
  if (fixed.some(({ action }) => action === 'masked'))
    lines.push('A secret that was committed is still in the history: revoke it.')

  return {
    exitCode: findings.length > 0 || (strict && warnings.length > 0) ? EXIT.finding : EXIT.fine,
    data: { recordings: recordings.length, findings, warnings, misnamed, fixed },
    lines,
  }
}

function fixLine({ action, file, to }: Fix): Line {
  return { label: action, color: 'green', text: `  ${file}${to ? ` to ${to}` : ''}` }
}

function findingLines({ kind, file, message }: Finding): Line[] {
  return [{ label: kind, color: 'red', text: `  ${file}` }, `  ${message}`]
}

/** One line for each field and not for each file, since a client sends the same key with every request. */
function warningLines(warnings: Audit['warnings']): Line[] {
  const filesByField = new Map<string, string[]>()
  for (const { file, fields } of warnings)
    for (const field of fields) filesByField.set(field, filesByField.get(field)?.concat(file) ?? [file])

  return [...filesByField].map(([field, [file, ...others]]) => ({
    label: 'warning',
    color: 'yellow',
    text: `  ${field} in ${file}${others.length > 0 ? ` and ${others.length} more` : ''}`,
  }))
}
