import { Engine } from '@swetch/core/engine'
import { findConfigFile, resolveSettings } from '@swetch/core/options'
import type { RunContext } from '@swetch/core/run'
import type { Destination } from './interception'

/** The preload's destination where there is no server. It notes in `context` where its settings came from. */
export function toOwnEngine(context: RunContext): Destination {
  const settings = resolveSettings(context.alone, { repeats: 'ordered' })
  context.alone ??= { config: findConfigFile(undefined) ?? false, dataDirectory: settings.dataDirectory }
  const start = (): Engine => Object.assign(new Engine(settings), { printsFindings: true })
  let engine: Engine | undefined = start()

  // Saves the bodies that the app never read. Its own exit handlers may send more, and get a new engine.
  process.on('beforeExit', () => {
    void engine?.close()
    engine = undefined
  })

  return {
    send(request): ReturnType<Engine['handle']> {
      engine ??= start()
      return engine.handle(request)
    },
    replays: ({ mode = settings.mode }) => settings.frozen || mode === 'replay',
    limits: settings.limits,
    bypass: settings.bypass,
    offline: settings.offline,
  }
}
