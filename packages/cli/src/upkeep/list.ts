import { displayPath } from '@swetch/core/base'
import { compareText, shorten } from '@swetch/core/content'
import { Library } from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import { counted, EXIT, type Line, type Report } from '../report/report'
import { describeOutline, type Outline, outlineOf } from './outline'
import { compileSelection, type Selection } from './selection'
import { Survey } from './survey'

type Row = Outline & { statuses: number[] }

const ORIGIN = /^\w+:\/\/[^/?]*/

export function list(settings: Settings, selection: Selection): Report {
  const survey = new Survey(settings)
  const library = new Library(settings)
  const isSelected = compileSelection(settings, selection)

  const rows: Row[] = []
  for (const recording of survey.recordings('Reading')) {
    if (!isSelected(recording)) continue
    const statuses = recording.responses.map(({ status }) => status)
    rows.push({ ...outlineOf(library, recording), statuses })
  }
  const orderOf = (row: Row): string => [headingOf(row), row.url, row.method, row.operation, row.scope].join('\0')
  rows.sort((left, right) => compareText(orderOf(left), orderOf(right)))

  const lines = rows.flatMap((row, index) => linesOf(row, rows[index - 1]))
  const broken = survey.broken.map(({ path }) => displayPath(path))
  const which = selection.url || selection.scope ? ' selected' : ''
  if (rows.length > 0) lines.push('')
  lines.push(`${counted(rows.length, 'recording')}${which} in ${displayPath(settings.dataDirectory)}.`)
  if (broken.length > 0) lines.push(`${counted(broken.length, 'file')} could not be read. \`swetch verify\` says why.`)
  return { exitCode: EXIT.fine, data: { recordings: rows, broken }, lines }
}

function headingOf({ url }: Row): string {
  return ORIGIN.exec(url ?? '')?.[0] ?? 'without a request (swetch 3, or serializeResponse)'
}

function linesOf(row: Row, previous: Row | undefined): Line[] {
  const url = row.url && (row.url.replace(ORIGIN, '') || '/')
  const request = describeOutline({ ...row, method: row.method?.padEnd(6), url })
  const line = `  ${request}  ${shorten(row.statuses.map((status) => status || 'failed').join(' '), 40)}`
  if (previous && headingOf(previous) === headingOf(row)) return [line]
  return [{ label: headingOf(row), color: 'bold', text: '' }, line]
}
