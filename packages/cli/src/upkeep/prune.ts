import { existsSync, realpathSync } from 'node:fs'
import { displayPath, printable } from '@swetch/core/base'
import { shorten } from '@swetch/core/content'
import { Engine } from '@swetch/core/engine'
import { Library } from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import type { Note } from '@swetch/core/run'
import { withProgress } from '../report/progress'
import { counted, EXIT, type Line, type Report } from '../report/report'
import { describeRun } from '../run/describe-run'
import { type RunResult, runThrough } from '../run/run-through'
import { describeOutline, type Outline, outlineOf } from './outline'
import { requireDataDirectory, Survey } from './survey'
import { compileUnrunTests, testFileOf } from './unrun-tests'

export interface PruneOptions {
  delete?: boolean
  json?: boolean
}

interface Usage {
  /** Real paths, since a process may have come to the data directory through a link. */
  used: Set<string>
  notes: Note[]
  /** Why this run cannot be trusted to show which recordings are unused. */
  doubt?: string
}

const STOPPING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

export async function prune(settings: Settings, command: string[], options: PruneOptions): Promise<Report> {
  requireDataDirectory(settings)
  // Listed before the run, so that a file which someone records meanwhile is not taken for unused.
  const survey = new Survey(settings)
  const usage = await watchRun(settings, command, options)

  const library = new Library(settings)
  const isUnrun = compileUnrunTests(usage.notes, settings.dataDirectory)
  const unused = new Map<string, Outline>()
  const kept: Outline[] = []
  let used = 0
  for (const recording of survey.recordings('Reading')) {
    const outline = outlineOf(library, recording)
    if (usage.used.has(realpathSync.native(recording.path))) used++
    else if (outline.scope !== undefined && isUnrun(outline.scope)) kept.push(outline)
    else unused.set(recording.path, outline)
  }

  const nothingUsed = `the command replayed no recording from ${displayPath(settings.dataDirectory)}`
  const doubt = usage.doubt ?? (used === 0 ? nothingUsed : undefined)
  if (doubt) {
    const lines = [`Cannot tell which recordings are unused, since ${doubt}. Nothing was deleted.`]
    return { exitCode: EXIT.unsure, data: { used, unused: [], kept: [], deleted: false, doubt }, lines }
  }

  for (const path of withProgress('Deleting', options.delete ? [...unused.keys()] : [])) await library.remove(path)
  return reportOf(used, [...unused.values()], kept, !!options.delete)
}

async function watchRun(settings: Settings, command: string[], { json }: PruneOptions): Promise<Usage> {
  // A command may stop early on a signal and still exit with 0, so watch for signals here too.
  let wasInterrupted = false
  const noteInterruption = (): void => {
    wasInterrupted = true
  }
  for (const signal of STOPPING_SIGNALS) process.on(signal, noteInterruption)

  try {
    const engine = new Engine({ ...settings, mode: 'replay', frozen: true, host: '127.0.0.1', port: 0, quiet: true })
    const run = await runThrough(engine, command, json ? 'stderr' : 'stdout')
    if (run.summary.problems.length > 0) console.error(printable(`\nswetch: ${describeRun(run.summary).join('\n')}`))

    const { files, notes } = run.summary
    return {
      used: new Set([...files].filter(existsSync).map((path) => realpathSync.native(path))),
      doubt: wasInterrupted
        ? 'the run was interrupted'
        : doubtAbout(
            run,
            notes.some((note) => 'isUnanswered' in note),
          ),
      notes,
    }
  } finally {
    for (const signal of STOPPING_SIGNALS) process.off(signal, noteInterruption)
  }
}

function doubtAbout({ status, summary: { counts } }: RunResult, missedElsewhere: boolean): string | undefined {
  if (status !== 0) return `the command failed with status ${status}`
  return missedElsewhere || counts.miss + counts.error > 0 ? 'a request missed or failed' : undefined
}

function reportOf(used: number, unused: Outline[], kept: Outline[], deletes: boolean): Report {
  const lines = unused.map(
    (outline): Line => ({
      label: deletes ? 'deleted' : 'unused',
      color: 'yellow',
      text: `  ${outline.file}${outline.url ? `  ${describeOutline(outline)}` : ''}`,
    }),
  )
  const testFiles = [...new Set(kept.map(({ scope = '' }) => testFileOf(scope)))]
  if (kept.length > 0)
    lines.push(
      `Kept ${counted(kept.length, 'recording')} of tests that did not run, in ${shorten(testFiles.join(', '), 500)}.`,
    )

  const areLeft = unused.length > 0 && !deletes
  const advice = areLeft ? ' To delete them, run it again with --delete before the command.' : ''
  lines.push(`${counted(used, 'recording')} used, ${unused.length} ${deletes ? 'deleted' : 'unused'}.${advice}`)
  return { exitCode: areLeft ? EXIT.finding : EXIT.fine, data: { used, unused, kept, deleted: deletes }, lines }
}
