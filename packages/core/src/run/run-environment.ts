import { fileURLToPath } from 'node:url'
import type { Mode } from '@swetch/client/protocol'
import type { Limits } from '../options/options'

/** Holds a `RunContext`, and is no part of the public interface. */
export const RUN_VARIABLE = 'SWETCH_RUN_CONTEXT'

/** What a run's processes inherit from the first. */
export interface RunContext {
  /** The path of its `RunFolder`. */
  folder: string
  /** Under `swetch run`: what the preload must know of the server. */
  server?: {
    mode: Mode
    frozen: boolean
    limits: Limits
    bypass: (string | RegExp)[]
    dataDirectory?: string
    config?: string | false
  }
  /** Under `swetch run`: the user's own proxy variables, which it replaced. */
  proxyVariables?: Record<string, { original?: string; replacement?: string }>
  /** With the preload alone: where the first process found its settings, since others may start in another folder. */
  alone?: { config: string | false; dataDirectory: string }
}

export function readRunContext(): RunContext | undefined {
  const text = process.env[RUN_VARIABLE]
  return text
    ? JSON.parse(text, (_, value) => (value?.regExp ? new RegExp(value.regExp, value.flags) : value))
    : undefined
}

/** `--require`, since Node 20 does not run `--import` for every kind of worker. */
export function preloadOption(): string {
  const path = fileURLToPath(new URL('preload.cjs', import.meta.url))
  return `--require "${path.replace(/["\\]/g, '\\$&')}"`
}

/** The variables that have every Node process load the preload, and join this run. */
export function runVariables(context: RunContext): Record<string, string> {
  const preload = preloadOption()
  const options = process.env.NODE_OPTIONS ?? ''
  // Under Yarn Plug'n'Play the preload lies in a zip file, which only Yarn's own preload can read.
  const joined = options.includes('.pnp.') ? `${options} ${preload}` : `${preload} ${options}`

  return {
    NODE_OPTIONS: options.includes(preload) ? options : joined.trim(),
    [RUN_VARIABLE]: JSON.stringify(context, (_, value) =>
      typeof value?.exec === 'function' ? { regExp: value.source, flags: value.flags } : value,
    ),
  }
}
