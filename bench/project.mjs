// The temporary project in which everything runs: the files of programs/, with swetch installed as a user has it.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const beside = (path) => fileURLToPath(new URL(path, import.meta.url))
const dependenciesIn = (path) => Object.keys(JSON.parse(readFileSync(beside(path), 'utf8')).dependencies)

const scratch = mkdtempSync(join(tmpdir(), 'swetch-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))

/** A new folder for recordings. It is outside the project, whose files swetch may read while it records. */
export const emptyFolder = () => mkdtempSync(join(scratch, 'recordings-'))

export const project = join(scratch, 'project')
export const installed = (path) => join(project, 'node_modules', path)
export const CLI = installed('swetch/dist/cli.cjs')

export function writeFile(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

function link(names, folder) {
  for (const name of names) {
    mkdirSync(dirname(installed(name)), { recursive: true })
    symlinkSync(beside(`${folder}/${name}`), installed(name))
  }
}

cpSync(beside('programs'), project, { recursive: true })
writeFile(join(project, 'package.json'), '{ "type": "module" }')
writeFile(join(project, 'swetch.config.json'), '{}')

// swetch is copied, because Vitest takes a linked package for source code and transforms it.
for (const path of ['package.json', 'dist'])
  cpSync(beside(`../${path}`), installed(`swetch/${path}`), { recursive: true })
link([...dependenciesIn('../package.json'), 'axios', 'vitest'], '../node_modules')
link(dependenciesIn('package.json'), 'node_modules')
