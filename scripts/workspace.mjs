// The workspace's packages, as their manifests describe them.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** Each has its `folder`, and all that its package.json says. */
export function packagesIn(root) {
  return readdirSync(join(root, 'packages')).map((name) => {
    const folder = join(root, 'packages', name)
    return { folder, ...readJson(join(folder, 'package.json')) }
  })
}

/** The source file behind each name that a package exports, such as `@swetch/core/engine`. */
export function exportedFiles(packages) {
  return new Map(
    packages.flatMap(({ name, folder, exports = {} }) =>
      Object.entries(exports).map(([subpath, file]) => [name + subpath.slice(1), join(folder, file)]),
    ),
  )
}
