import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { displayPath, printable } from '@swetch/core/base'
import { Engine } from '@swetch/core/engine'
import { removeFile } from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import { Secrets } from '@swetch/core/secrets'
import { withProgress } from '../report/progress'
import { counted, EXIT, type Line, type Report } from '../report/report'
import { describeRun } from '../run/run-summary'
import { type RunResult, runThrough } from '../run/run-through'
import { BodyFiles } from './body-files'
import { describeOutline, type Outline, outlineOf } from './outline'
import { requireDataDirectory, Survey } from './survey'

export interface PruneOptions {
  delete?: boolean
  json?: boolean
}

interface Usage {
  /** Real paths, since a process may have come to the data directory through a link. */
  used: Set<string>
  /** Why the run does not show what is unused. */
  doubt?: string
}

const STOPPING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

export async function prune(settings: Settings, command: string[], options: PruneOptions): Promise<Report> {
  requireDataDirectory(settings)
  // Listed before the run, so that a file which someone records meanwhile is not taken for unused.
  const survey = new Survey(settings)
  const usage = await watchRun(settings, command, options)

  const secrets = new Secrets(settings.secrets)
  const bodyFiles = new BodyFiles(settings, survey)
  const unused: { path: string; bodyFiles: string[]; outline: Outline }[] = []
  let used = 0
  for (const recording of survey.recordings('Reading')) {
    const { path } = recording
    bodyFiles.use(recording.bodyFiles)
    if (usage.used.has(realpathSync.native(path))) used++
    else unused.push({ path, bodyFiles: recording.bodyFiles, outline: outlineOf(settings, secrets, recording) })
  }

  const nothingUsed = `the command replayed no recording from ${displayPath(settings.dataDirectory)}`
  const doubt = usage.doubt ?? (used === 0 ? nothingUsed : undefined)
  if (doubt) {
    const lines = [`Cannot tell which recordings are unused, since ${doubt}. Nothing was deleted.`]
    return { exitCode: EXIT.unsure, data: { used, unused: [], deleted: false, doubt }, lines }
  }

  for (const recording of withProgress('Deleting', options.delete ? unused : [])) {
    removeFile(settings.dataDirectory, recording.path)
    bodyFiles.release(recording.bodyFiles)
  }
  const outlines = unused.map(({ outline }) => outline)
  return reportOf(used, outlines, !!options.delete)
}

async function watchRun(settings: Settings, command: string[], { json }: PruneOptions): Promise<Usage> {
  const folder = mkdtempSync(join(tmpdir(), 'swetch-prune-'))
  const usageFile = join(folder, 'usage')
  writeFileSync(usageFile, '')

  // A command may take a signal as the order to stop early, and still exit with 0.
  let wasInterrupted = false
  const noteInterruption = (): void => {
    wasInterrupted = true
  }
  for (const signal of STOPPING_SIGNALS) process.on(signal, noteInterruption)

  try {
    const engine = new Engine({ ...settings, mode: 'replay', frozen: true, host: '127.0.0.1', port: 0, quiet: true })
    // Set only now, for the command to inherit: the run's summary has what this process's own engine answers.
    process.env.SWETCH_USAGE_FILE = usageFile
    const run = await runThrough(engine, command, json ? 'stderr' : 'stdout')
    if (run.summary.problems.length > 0) console.error(printable(`\nswetch: ${describeRun(run.summary).join('\n')}`))

    const lines = readFileSync(usageFile, 'utf8').split('\n').filter(Boolean)
    const reported = lines.map((line): string | null => JSON.parse(line))
    const paths = [...run.summary.files, ...reported].filter((path): path is string => !!path && existsSync(path))
    return {
      used: new Set(paths.map((path) => realpathSync.native(path))),
      doubt: wasInterrupted ? 'the run was interrupted' : doubtAbout(run, reported.includes(null)),
    }
  } finally {
    for (const signal of STOPPING_SIGNALS) process.off(signal, noteInterruption)
    rmSync(folder, { recursive: true, force: true })
  }
}

function doubtAbout({ status, summary: { counts } }: RunResult, missedElsewhere: boolean): string | undefined {
  if (status !== 0) return `the command failed with status ${status}`
  return missedElsewhere || counts.miss + counts.error > 0 ? 'a request missed or failed' : undefined
}

function reportOf(used: number, unused: Outline[], deletes: boolean): Report {
  const lines = unused.map(
    (outline): Line => ({
      label: deletes ? 'deleted' : 'unused',
      color: 'yellow',
      text: `  ${outline.file}${outline.url ? `  ${describeOutline(outline)}` : ''}`,
    }),
  )
  const areLeft = unused.length > 0 && !deletes
  const advice = areLeft ? ' To delete them, run it again with --delete before the command.' : ''
  lines.push(`${counted(used, 'recording')} used, ${unused.length} ${deletes ? 'deleted' : 'unused'}.${advice}`)
  return { exitCode: areLeft ? EXIT.finding : EXIT.fine, data: { used, unused, deleted: deletes }, lines }
}
