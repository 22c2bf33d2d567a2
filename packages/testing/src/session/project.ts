import { existsSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import type { Mode } from '@swetch/client/protocol'
import { testFileScope } from '@swetch/core/engine'
import { CONFIG_NAMES, resolveSettings, type Settings } from '@swetch/core/options'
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

/** Under `swetch run`, what it was told wins. */
export function settingsOf({ folder, config }: Project, mode?: Mode): Settings {
  const run = readRunContext()?.server
  folderOfRun()?.note({ project: folder })
  const isRunsDefault = run?.dataDirectory?.endsWith(`${sep}.swetch`) && !run.config
  const settings = resolveSettings(
    { config: run?.config || config, dataDirectory: isRunsDefault ? undefined : run?.dataDirectory, mode },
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
