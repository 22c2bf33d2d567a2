import { randomUUID } from 'node:crypto'
import { SwetchError } from '@swetch/core/base'
import { createApi, Engine } from '@swetch/core/engine'
import { isMiss } from '@swetch/core/exchange'
import { type Api, type EngineOptions, resolveSettings } from '@swetch/core/options'
import { folderOfRun } from '@swetch/core/run'
import { engineFetch } from './engine-fetch'
import { installInterception } from './install'
import { engineDestination } from './interception'
import { watchMadeValues } from './made-values'
import { type Undo, undoAll } from './patch'

export interface Embedded extends Api {
  /** Behaves as `fetch`, and records or replays in this process. */
  fetch: typeof fetch
  /**
   * Records or replays all of this process's traffic: global fetch, node:http, node:https, undici, and what is
   * built on them. Servers that the process starts from now on are left alone. Returns the undo.
   */
  install(): () => void
  /** Undoes `install`, finishes the writes, and ends what is still streaming. */
  close(): Promise<void>
}

/**
 * swetch with no server and no socket.
 *
 * ```ts
 * const api = embed({ scope: 'checkout' })
 * await api.fetch('https://api.example.com/cart')
 * ```
 */
export function embed(options?: EngineOptions): Embedded {
  const settings = resolveSettings(options)
  if (settings.respond) {
    const message =
      'embed() has no Koa context, so it cannot use the "respond" hook. Use server(), or leave the hook out (config: false skips the config file).'
    throw new SwetchError('SWETCH_BAD_OPTION', message)
  }

  const engine = new Engine(settings)
  reportToRun(engine)
  const undos: Undo[] = engine.modeOf({}) === 'replay' ? [] : [watchMadeValues()]
  return {
    ...createApi(engine),
    fetch: engineFetch(engine),
    install(): Undo {
      const undo = installInterception(engineDestination(engine))
      undos.push(undo)
      return undo
    },
    close(): Promise<void> {
      undoAll(undos)()
      return engine.close()
    },
  }
}

/** Under `swetch run`, a miss here fails the run too, though its server never sees the request. */
function reportToRun({ journal }: Engine): void {
  journal.listen(({ answer }) =>
    folderOfRun()?.note(isMiss(answer) ? { test: randomUUID(), outcomes: { miss: 1 } } : { test: '', outcomes: {} }),
  )
}
