import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { codeOf, messageOf } from '@swetch/core/base'
import type { Engine } from '@swetch/core/engine'
import { newRunKey, RUN_KEY_VARIABLE, RunFolder } from '@swetch/core/run'
import { type Server, serve } from '@swetch/server'
import { LocalCa } from '@swetch/server/local-ca'
import spawn from 'cross-spawn'
import { announceOnceServing } from './announce'
import { childEnvironment } from './child-environment'
import { endCommand } from './end-command'
import { type RunSummary, RunTally } from './run-summary'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'] as const

export interface RunResult {
  /** The command's exit status, as a shell would give it. */
  status: number
  summary: RunSummary
}

/** Where the command's standard output goes. */
type Output = 'stdout' | 'stderr'

/**
 * Runs a command with its traffic going through an engine, and closes that engine. Prints no summary.
 * With `onServing`, a command that is a server is shown where the inspector is.
 */
export async function runThrough(
  engine: Engine,
  command: string[],
  output: Output = 'stdout',
  onServing?: () => void,
): Promise<RunResult> {
  const folder = new RunFolder()
  const tally = new RunTally(engine)
  engine.printsFindings = false
  engine.journal.listen((entry) => tally.addCall(entry))
  engine.recordings.recorder.onLateFailure = (message) => tally.addLateFailure(message)
  engine.onModeSwitch = (mode) => {
    folder.switchMode(mode)
    engine.log.warn(`The mode is now ${mode}.`)
  }
  let server: Server | undefined

  try {
    const ca = await caFor(engine, folder)
    const key = newRunKey()
    server = await serve(engine, {
      ca,
      key,
      isOwnPort: (port) => folder.has(port),
      onLeftAlone: (url, reason) => tally.addLeftAlone(reason, new URL(url).origin),
      onFailure: (message) => tally.addError(message),
    })
    const env = {
      ...childEnvironment(engine, server.url, ca.certificatePath, folder),
      [RUN_KEY_VARIABLE]: `${key} ${server.url}`,
    }
    const stopWatching = onServing && announceOnceServing(engine, server.url, folder, onServing)
    const status = await execute(engine, command, env, output).finally(stopWatching)
    await server.close()
    return { status, summary: await tally.summary(folder.notes()) }
  } finally {
    await (server ?? engine).close()
    folder.remove()
  }
}

/** Where there is no home folder to write to, as in some containers, a CA for this run alone will do. */
function caFor({ settings }: Engine, folder: RunFolder): Promise<LocalCa> {
  return LocalCa.open(settings.dataDirectory).catch((error) =>
    process.env.SWETCH_CA_DIRECTORY ? Promise.reject(error) : LocalCa.open(settings.dataDirectory, folder.path),
  )
}

async function execute(
  { log }: Engine,
  [name = '', ...values]: string[],
  env: NodeJS.ProcessEnv,
  output: Output,
): Promise<number> {
  let child: ChildProcess | undefined

  // A terminal gives Ctrl+C to the child itself, and test runners take a second one as an order to quit at once.
  let skipsInterrupt = !!process.stdin.isTTY
  const passOn = (signal: NodeJS.Signals): void => {
    if (signal === 'SIGINT' && skipsInterrupt) skipsInterrupt = false
    else if (child) endCommand(child, signal)
  }
  // Before the child starts, so that no signal can end swetch and leave the child running.
  for (const signal of SIGNALS) process.on(signal, passOn)

  try {
    child = spawn(name, values, {
      env,
      stdio: ['inherit', output === 'stdout' ? 'inherit' : process.stderr.fd, 'inherit'],
    })
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals]
    return code ?? 128 + constants.signals[signal]
  } catch (error) {
    const isMissing = codeOf(error) === 'ENOENT'
    log.warn(
      isMissing
        ? `The command "${name}" was not found. Check its name and PATH. For shell syntax, use: swetch run -- sh -c '…'`
        : `The command "${name}" cannot be run: ${messageOf(error)}`,
    )
    return isMissing ? 127 : 126
  } finally {
    for (const signal of SIGNALS) process.off(signal, passOn)
  }
}
