import { join } from 'node:path'
import { childrenOf } from '../base/children'
import { readableFolder } from '../matching/file-names'
import { SCOPES_FOLDER } from './paths'

/** Whether a WebSocket to this origin is recorded, in any scope or in none. It goes by the names of the files. */
export function hasSocketsAt(dataDirectory: string, origin: string): boolean {
  const scopes = join(dataDirectory, SCOPES_FOLDER)
  const roots = [dataDirectory, ...childrenOf(scopes).map(({ name }) => join(scopes, name))]
  const host = readableFolder(origin, '')
  return roots.some((root) => hasSocketsBelow(join(root, host)))
}

function hasSocketsBelow(folder: string): boolean {
  return childrenOf(folder).some((child) =>
    child.isDirectory() ? hasSocketsBelow(join(folder, child.name)) : /^websocket-.*\.json$/.test(child.name),
  )
}
