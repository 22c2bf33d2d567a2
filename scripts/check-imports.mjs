// Checks that the source is layered as docs/architecture.md says. Usage: node scripts/check-imports.mjs [root]
import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, relative, resolve, sep } from 'node:path'
import ts from 'typescript'
import { exportedFiles, packagesIn, readJson } from './workspace.mjs'

/** A package may import only those that follow it. */
const ORDER = [
  'cli',
  'entry',
  'vite',
  'testing',
  'intercept',
  'server',
  'inspector',
  'core',
  'page',
  'axios',
  'client',
].map((name) => `@swetch/${name}`)

const root = resolve(process.argv[2] ?? '')
const published = readJson(join(root, 'package.json'))
const packages = packagesIn(root)
const exported = exportedFiles(packages)
const problems = []
/** For each folder, the other folders of its package that it imports. */
const folderImports = new Map()

/** Static and dynamic imports, those of types too, and what `lazyRequire` loads. */
function importsOf(file) {
  // Adding to another module's types does not import it.
  const text = readFileSync(file, 'utf8').replace(/^declare module .*/gm, '')
  const lazy = [...text.matchAll(/lazyRequire(?:<.*>)?\('([^.'][^']*)'\)/g)].map(([, name]) => name)
  return [...ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName), ...lazy]
}

function checkRelativeImport(owner, file, specifier) {
  const target = resolve(dirname(file), specifier)
  // The version is kept in one place.
  if (target === join(root, 'package.json')) return undefined
  if (!target.startsWith(owner.folder + sep)) return 'reaches outside its package'

  const [from, to] = [dirname(file), dirname(target)]
  if (from !== to && !file.endsWith('.test.ts')) folderImports.set(from, (folderImports.get(from) ?? new Set()).add(to))
  return undefined
}

function checkPackageImport(owner, specifier) {
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(specifier)
  const declared = { ...owner.dependencies, ...owner.peerDependencies, ...owner.devDependencies }
  if (!(name in declared || `@types/${name}` in declared)) return `is no dependency of ${owner.name}`
  if (!name.startsWith('@swetch/')) return undefined
  if (ORDER.indexOf(name) <= ORDER.indexOf(owner.name)) return 'goes against the order of the packages'
  return exported.has(specifier) ? undefined : `is not exported by ${name}`
}

function checkManifest({ name, dependencies = {} }) {
  if (!ORDER.includes(name)) problems.push(`${name} has no place in the order of the packages.`)
  // Users install the bundle, so its manifest must bring what each package needs.
  for (const [dependency, range] of Object.entries(dependencies)) {
    if (!dependency.startsWith('@swetch/') && published.dependencies?.[dependency] !== range)
      problems.push(`${name} needs ${dependency}@${range}, which the root package.json does not list.`)
  }
}

/** The first cycle that `trail`, a chain of folders that import each other, leads into. */
function cycleAfter(trail, cleared = new Set()) {
  for (const next of folderImports.get(trail.at(-1)) ?? []) {
    if (trail.includes(next)) return [...trail.slice(trail.indexOf(next)), next]
    const cycle = !cleared.has(next) && cycleAfter([...trail, next], cleared)
    if (cycle) return cycle
    cleared.add(next)
  }
  return undefined
}

for (const owner of packages) {
  checkManifest(owner)
  const names = readdirSync(join(owner.folder, 'src'), { recursive: true }).filter((name) => /\.tsx?$/.test(name))
  for (const file of names.map((name) => join(owner.folder, 'src', name))) {
    for (const specifier of importsOf(file).filter((name) => !isBuiltin(name))) {
      const problem = specifier.startsWith('.')
        ? checkRelativeImport(owner, file, specifier)
        : checkPackageImport(owner, specifier)
      if (problem) problems.push(`${relative(root, file)}: "${specifier}" ${problem}.`)
    }
  }
}

const cycle = [...folderImports.keys()].map((folder) => cycleAfter([folder])).find(Boolean)
if (cycle) problems.push(`Folders import each other: ${cycle.map((folder) => relative(root, folder)).join(' -> ')}.`)

console.log(problems.join('\n') || `The imports of ${packages.length} packages are in order.`)
process.exitCode = problems.length > 0 ? 1 : 0
