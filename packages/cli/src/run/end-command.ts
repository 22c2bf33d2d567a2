import { type ChildProcess, execFile } from 'node:child_process'

/**
 * Passes a signal on to the command. Windows has no signals, and `kill` there ends only the `cmd.exe` that runs a
 * script such as `npm`, so the command's whole tree of processes is ended.
 */
export function endCommand(child: ChildProcess, signal: NodeJS.Signals, platform: string = process.platform): void {
  if (platform !== 'win32') child.kill(signal)
  else execFile('taskkill', ['/pid', String(child.pid), '/T', '/F'], (error) => error && child.kill(signal))
}
