import { existsSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import type { Mode } from '@swetch/client/protocol'
import { testFileScope } from '@swetch/core/engine'
import { CONFIG_NAMES, resolveSettings, type ServerOptions, type Settings } from '@swetch/core/options'
import { folderOfRun, readRunContext } from '@swetch/core/run'

/** What some tests belong to. It is found from their place, so that the folder a runner starts in changes nothing. */
export interface Project {
  folder: string
  config: string | false
}

/** The nearest folder with a config file within the repository, else the nearest with a package.json. */
export function projectAround(start: string): Project {
  const folders = [start]
  for (let folder = start; dirname(folder) !== folder && !existsSync(join(folder, '.git')); ) {
    folder = dirname(folder)
    folders.push(folder)
  }

  const config = folders.flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name))).find(existsSync)
  if (config) return { folder: dirname(config), config }
  return { folder: folders.find((folder) => existsSync(join(folder, 'package.json'))) ?? process.cwd(), config: false }
}

/** `options` are those of the Vite plugin. Under `swetch run`, what that was told wins. */
export function settingsOf({ folder, config }: Project, mode?: Mode, options: ServerOptions = {}): Settings {
  const run = readRunContext()?.server
  folderOfRun()?.note({ project: folder })
  const isRunsDefault = run?.dataDirectory?.endsWith(`${sep}.swetch`) && !run.config
  const settings = resolveSettings(
    {
      ...options,
      config: run?.config || (options.config ?? config),
      dataDirectory: (isRunsDefault ? undefined : run?.dataDirectory) ?? options.dataDirectory,
      mode: mode ?? options.mode,
    },
    { dataDirectory: join(folder, '.swetch'), repeats: 'ordered' },
  )
  return {
    ...settings,
    projectFolder: folder,
    frozen: settings.frozen || !!run?.frozen,
    bypass: [...settings.bypass, ...(run?.bypass ?? [])],
    // These are for a server that users address themselves.
    host: '127.0.0.1',
    port: 0,
    respond: undefined,
  }
}

/** Such as `test/cart.test.ts > checkout > pays`, on every system. */
export function scopeName({ folder }: Project, file: string, titles: string[] = []): string {
  const name = [testFileScope(folder, file), ...titles].join(' > ')
  // A header cannot carry half a character.
  return Buffer.from(name).toString()
}

/** Gives each test of a file its scope. Tests of the same name are told apart by a number. */
export function nameScopes<Node>(
  project: Project,
  file: string,
  nodes: Node[],
  read: (node: Node) => { name: string; children?: Node[] },
): Map<Node, string> {
  const scopes = new Map<Node, string>()
  const taken = new Set<string>()
  const visit = (node: Node, groups: string[]): void => {
    const { name, children } = read(node)
    for (const child of children ?? []) visit(child, [...groups, name])
    if (children) return

    const plain = scopeName(project, file, [...groups, name])
    let scope = plain
    for (let count = 2; taken.has(scope); count++) scope = `${plain} (${count})`
    taken.add(scope)
    scopes.set(node, scope)
  }
  for (const node of nodes) visit(node, [])
  folderOfRun()?.note({ tests: [...taken] })
  return scopes
}
