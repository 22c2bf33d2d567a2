import type { ServerOptions } from '@swetch/core/options'
import { browserTestsPlugin } from './browser-tests'
import { devServerPlugin } from './dev-server'

/** Vite's own type is not named here, so that this fits every version of Vite. */
interface VitePlugin {
  name: string
}

/**
 * The Vite plugin. `SWETCH_RECORD=1 vite` records the app's traffic, and `vite` replays it. It takes the server's
 * options, which win over the config file. It does nothing in a build or a preview.
 *
 * ```ts
 * export default defineConfig({ plugins: [swetch()] })
 * ```
 */
export function swetch(options: ServerOptions = {}): VitePlugin[] {
  return [devServerPlugin(options), browserTestsPlugin(options)]
}

export default swetch
