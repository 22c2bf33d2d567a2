import { join } from 'node:path'
import { styleText } from 'node:util'
import { modeFromEnvironment } from '@swetch/client/protocol'
import { createLog, displayPath, printable } from '@swetch/core/base'
import type { Engine } from '@swetch/core/engine'
import { findConfigFile, resolveSettings, type ServerOptions } from '@swetch/core/options'
import { readRunContext } from '@swetch/core/run'
import { inspectorAddress } from '@swetch/server'
import { projectAround } from '@swetch/testing/project'
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite'
import { type Backend, type HeldBackend, holdBackend } from './backend'
import { PAGE_MODULE, pageScript, SCRIPT_PATH, withPageScript } from './page-script'
import { purposeOf } from './purpose'
import { addRelay } from './relay'

/** Sends the traffic of a dev server and of its pages through swetch. */
export function devServerPlugin(options: ServerOptions): Plugin {
  let config: ResolvedConfig
  let held: HeldBackend | undefined
  /** Oldest first. A plugin that was given to `createServer` is started again before its old server closes. */
  const releases: (() => Promise<void>)[] = []
  const scriptAs = async (kind: 'classic' | 'module'): Promise<string> =>
    pageScript(kind, config.base, await (held as HeldBackend).current())

  return {
    name: 'swetch',
    apply: (_, { command, isPreview }) =>
      command === 'serve' && !isPreview && (options.mode ?? modeFromEnvironment(process.env)) !== 'off',

    configureServer: {
      order: 'pre',
      async handler(server): Promise<void> {
        config = server.config
        if (purposeOf(config) !== 'development') return
        // Some frameworks start a dev server in the course of a build, and its answers may end up in the built files.
        if (config.isProduction)
          return void (
            server.httpServer && createLog().warn('NODE_ENV is production, so the Vite plugin does nothing.')
          )

        held = backendOfRun(options) ?? (await ownBackend(server, options))
        releases.push(held.release)
        addRelay(server, held, () => scriptAs('classic'))
        announce(server, await held.current())
      },
    },
    async closeBundle(): Promise<void> {
      // From Vite 6 on, this may be called once for each environment.
      if ((this.environment?.name ?? 'client') === 'client') await releases.shift()?.()
    },

    transformIndexHtml: {
      order: 'post',
      handler: () =>
        held && [{ tag: 'script', attrs: { src: config.base + SCRIPT_PATH }, injectTo: 'head-prepend' as const }],
    },
    resolveId: (id) => (id === PAGE_MODULE ? `\0${PAGE_MODULE}` : undefined),
    load: (id) => (id === `\0${PAGE_MODULE}` ? scriptAs('module') : undefined),
    // After the plugins that compile other languages. Vite rewrites the imports later still.
    enforce: 'post',
    transform(code, id, transformOptions) {
      const changed = held && !transformOptions?.ssr && withPageScript(code, id, config.base)
      return changed ? { code: changed, map: null } : undefined
    },
  }
}

/** Under `swetch run` this process's traffic is taken care of, and the pages use the run's server. */
function backendOfRun(options: ServerOptions): HeldBackend | undefined {
  const context = readRunContext()
  const { SWETCH_SERVER: url, SWETCH_TOKEN: token } = process.env
  if (!context || !url) return undefined

  if (Object.keys(options).length > 0)
    createLog().warn("Under `swetch run`, the Vite plugin's options are not used. Move them to swetch.config.ts.")
  const backend = { url: url.replace(/\/+$/, ''), token, bypass: context.server?.bypass ?? [] }
  return { current: async () => backend, ownPorts: new Set(), release: async () => {} }
}

function ownBackend({ config, watcher }: ViteDevServer, options: ServerOptions): Promise<HeldBackend> {
  const project = projectAround(config.root)
  const given = { ...options, config: options.config ?? project.config }
  const dataDirectory = join(project.folder, '.swetch')
  const settings = resolveSettings(given, { dataDirectory, repeats: 'ordered', port: 0, quiet: !process.stdout.isTTY })

  // Tailwind and others reload the page when any file of the project changes, which would then record again.
  watcher.unwatch(settings.dataDirectory)
  // A change to swetch's config restarts the dev server, as one to Vite's does.
  const configFile = findConfigFile(given.config)?.replaceAll('\\', '/')
  if (configFile) {
    config.configFileDependencies.push(configFile)
    watcher.add(configFile)
  }
  return holdBackend(config.root, settings)
}

/** `swetch run` announces its own server. */
function announce(server: ViteDevServer, { engine, url, token }: Backend): void {
  if (!engine) return
  engine.inspector = inspectorAddress(url, token, process.stdout)

  const print = (): void => server.config.logger.info(describe(engine))
  const { printUrls } = server
  let isPrinted = false
  server.printUrls = (): void => {
    printUrls.call(server)
    isPrinted = true
    print()
  }
  // Vite prints no addresses after a restart, or inside another server, and some frameworks print their own.
  if (server.httpServer) server.httpServer.once('listening', () => setTimeout(() => isPrinted || print(), 200).unref())
  else print()
}

function describe(engine: Engine): string {
  const { frozen, dataDirectory } = engine.settings
  const mode = `${engine.modeOf({})} mode${frozen ? ' (frozen)' : ''}`
  // Before Node 22.13, styleText does not look at the terminal itself.
  const styled: typeof styleText = (format, text) => (process.stdout.hasColors?.() ? styleText(format, text) : text)
  const line = (label: string, text: string): string => `  ${styled('green', '➜')}  ${styled('bold', label)} ${text}`

  return [
    line('swetch: ', `${mode}, with the recordings in ${printable(displayPath(dataDirectory))}`),
    line('Inspector:', styled('cyan', engine.inspector as string)),
  ].join('\n')
}
