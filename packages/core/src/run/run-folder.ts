import {
  appendFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  unwatchFile,
  watchFile,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Mode, Outcome } from '@swetch/client/protocol'
import { codeOf } from '../base/errors'
import { lazy } from '../base/lazy'
import type { LeftAlone } from '../exchange/exchange'
import { readRunContext } from './run-environment'

/** The ports that the program listens on. A Set will do for one process. */
export interface OwnPorts {
  add(port: number): void
  delete(port: number): void
  has(port: number): boolean
}

/** What happened in one of a run's processes, out of the server's sight. */
export type Note =
  | { leftAlone: LeftAlone; origin: string }
  | { refusal: string }
  /** The `host:port` of a connection that is not HTTP. */
  | { connection: string }
  /** What an engine of the process's own answered. `test` tells one such note from another. */
  | { test: string; outcomes: Partial<Record<Outcome, number>> }
  /** A recording that such an engine used. */
  | { file: string }
  /** A field in which it paired a fresh value. */
  | { paired: string }
  /** The names of what it masked while recording, and of the fields that may hold a secret that it missed. */
  | { findings: { masked: string[]; unexplained: string[] } }
  /** It missed or failed, which may or may not fail the run. */
  | { isUnanswered: true }
  /** The scope of a test that has started. */
  | { started: string }
  /** The scopes of a test file's tests, the skipped ones too. */
  | { tests: string[] }
  /** The folder that test files are named from. */
  | { project: string }

/**
 * What the processes of one run share. It is kept in files, since a process must know at once, and with no waiting,
 * whether a port is a sibling's. The folder is made on first need.
 */
export class RunFolder implements OwnPorts {
  private readonly noted = new Set<string>()

  constructor(readonly path = join(tmpdir(), `swetch-run-${crypto.randomUUID()}`)) {}

  add(port: number): void {
    this.write(() => writeFileSync(this.fileOf(port), String(process.pid)))
  }

  delete(port: number): void {
    rmSync(this.fileOf(port), { force: true })
  }

  has(port: number): boolean {
    if (!existsSync(this.fileOf(port))) return false
    try {
      // A process that has died no longer holds its port. Signal 0 only asks.
      return process.kill(Number(readFileSync(this.fileOf(port), 'utf8')) || process.pid, 0)
    } catch (error) {
      return codeOf(error) === 'EPERM'
    }
  }

  /** The ports that the run's processes listen on now. */
  ports(): number[] {
    const names = existsSync(this.path) ? readdirSync(this.path) : []
    return names
      .flatMap((name) => /^port-(\d+)$/.exec(name)?.slice(1).map(Number) ?? [])
      .filter((port) => this.has(port))
  }

  /** Tells the run's processes that the server has been switched to another mode. */
  switchMode(mode: Mode): void {
    renameSync(this.addFile('next-mode', mode), this.modeFile)
  }

  /** Undefined while the server is in the mode that the run started in. */
  switchedMode(): Mode | undefined {
    return existsSync(this.modeFile) ? (readFileSync(this.modeFile, 'utf8') as Mode) : undefined
  }

  /** Calls `listener` shortly after the first switch. Waiting for that does not keep the process alive. */
  onFirstSwitch(listener: () => void): void {
    watchFile(this.modeFile, { persistent: false, interval: 200 }, () => {
      if (!existsSync(this.modeFile)) return
      unwatchFile(this.modeFile)
      listener()
    })
  }

  /** Keeps each different note once a process. */
  note(note: Note): void {
    const line = `${JSON.stringify(note)}\n`
    if (this.noted.has(line)) return
    this.noted.add(line)
    this.write(() => appendFileSync(join(this.path, 'notes'), line))
  }

  notes(): Note[] {
    const file = join(this.path, 'notes')
    const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : []
    return [...new Set(lines)].map((line) => JSON.parse(line))
  }

  /** Returns the file's path. */
  addFile(name: string, content: string | Buffer): string {
    this.write(() => writeFileSync(join(this.path, name), content))
    return join(this.path, name)
  }

  /** The text of a file that the first process to ask makes for all. */
  sharedFile(name: string, make: () => string): string {
    const path = join(this.path, name)
    if (!existsSync(path)) {
      const own = this.addFile(`${name}-${crypto.randomUUID()}`, make())
      // Unlike a rename, this never replaces what another process has just made.
      try {
        linkSync(own, path)
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') renameSync(own, path)
      }
    }
    return readFileSync(path, 'utf8')
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true })
  }

  private get modeFile(): string {
    return join(this.path, 'mode')
  }

  private fileOf(port: number): string {
    return join(this.path, `port-${port}`)
  }

  private write(change: () => void): void {
    mkdirSync(this.path, { recursive: true, mode: 0o700 })
    change()
  }
}

/** The folder of the `swetch run` that this process is part of, if any. */
export const folderOfRun: () => RunFolder | undefined = lazy(() => {
  const context = readRunContext()
  return context?.server && new RunFolder(context.folder)
})
