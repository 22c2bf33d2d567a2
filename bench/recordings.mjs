// Writes recordings straight in each tool's format, which is far quicker than recording them.
import { join } from 'node:path'
import { getRequestHash } from '../dist/server.js'
import { API, bodyOf, headersOf, pathOf } from './programs/data.mjs'
import { emptyFolder, writeFile } from './project.mjs'

/** A new folder with the files that `fileOf(id)` gives as `[path, value]`. */
function folderOf(count, fileOf) {
  const folder = emptyFolder()
  for (let id = 0; id < count; id++) {
    const [path, value] = fileOf(id)
    writeFile(join(folder, path), JSON.stringify(value, null, 2))
  }
  return folder
}

export const swetchFolder = (count, { pathFor = pathOf, scopeFor } = {}) =>
  folderOf(count, (id) => {
    const request = { method: 'GET', url: API + pathFor(id), headers: {} }
    const { host, pathname } = new URL(request.url)
    const scope = scopeFor?.(id)
    return [
      join(scope ? `_scopes/${scope}` : '', host, pathname, `${getRequestHash(request.url, request)}.json`),
      {
        version: 1,
        scope,
        request,
        responses: [{ status: 200, headers: headersOf(id), json: JSON.parse(bodyOf(id)) }],
      },
    ]
  })

export const talkbackFolder = (count) =>
  folderOf(count, (id) => [
    `${id}.json5`,
    {
      meta: { resHumanReadable: true },
      req: { url: pathOf(id), method: 'GET', headers: {}, body: '' },
      res: {
        status: 200,
        headers: Object.fromEntries(Object.entries(headersOf(id)).map(([name, value]) => [name, [value]])),
        body: bodyOf(id),
      },
    },
  ])
