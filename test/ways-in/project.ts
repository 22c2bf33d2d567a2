import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { filesIn, ROOT, temporaryFolder } from '../support/world'

/** A user's project with these files, in which swetch and the clients under test are installed. */
export function project(files = {}) {
  const folder = join(temporaryFolder(), 'my app')
  mkdirSync(folder)
  symlinkSync(join(ROOT, 'test/node_modules'), join(folder, 'node_modules'), 'junction')
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}

export const recordingsIn = (folder) => Object.keys(filesIn(folder)).filter((path) => path.endsWith('.json'))
