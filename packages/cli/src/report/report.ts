import { styleText } from 'node:util'
import { printable } from '@swetch/core/base'

/** `unsure`: the command ran, and what it saw allows no verdict. */
export const EXIT = { fine: 0, finding: 1, fault: 2, unsure: 3 } as const

/** A line for people. A `label` stands before the text, in its colour. */
export type Line = string | { label: string; color: 'red' | 'yellow' | 'green' | 'bold'; text: string }

/** What a command has to say, for programs and for people. */
export interface Report {
  exitCode: number
  data: object
  lines: Line[]
}

export function printReport({ exitCode, data, lines }: Report, asJson: boolean): void {
  // JSON.stringify leaves some control characters as they are, and `printable` spells them as JSON does.
  const texts = asJson ? [printable(JSON.stringify(data, null, 2))] : lines.map(printLine)
  process.stdout.write(texts.map((text) => `${text}\n`).join(''))
  process.exitCode = exitCode
}

function printLine(line: Line): string {
  if (typeof line === 'string') return oneLine(line)
  const hasColors = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  const label = oneLine(line.label)
  return (hasColors ? styleText(line.color, label, { validateStream: false }) : label) + oneLine(line.text)
}

function oneLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n')
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`
}

/** How often each reason is given. */
export function tally(reasons: string[]): Record<string, number> {
  const counts: Record<string, number> = {}
  for (const reason of reasons) counts[reason] = (counts[reason] ?? 0) + 1
  return counts
}

export function skippedLines(reasons: string[]): Line[] {
  return Object.entries(tally(reasons)).map(([reason, count]) => ({
    label: `Skipped ${count}`,
    color: 'yellow',
    text: `: ${reason}`,
  }))
}
