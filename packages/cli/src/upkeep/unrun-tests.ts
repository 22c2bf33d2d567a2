import { statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Note } from '@swetch/core/run'

/** What separates a test file's path from the titles in the name of a scope. */
const SEPARATOR = ' > '

export const testFileOf = (scope: string): string => scope.split(SEPARATOR, 1).join('')

/**
 * Returns a test for whether a scope belongs to a test that still exists but did not run, so that `prune` keeps its
 * recordings. It relies on a scope's name starting with the test file's path within the project.
 */
export function compileUnrunTests(notes: Note[], dataDirectory: string): (scope: string) => boolean {
  const started = new Set(notes.flatMap((note) => ('started' in note ? note.started : [])))
  const declared = new Set(notes.flatMap((note) => ('tests' in note ? note.tests : [])))
  const filesThatRan = new Set([...started].filter((scope) => scope.includes(SEPARATOR)).map(testFileOf))
  const partlyRun = new Set([...declared].filter((scope) => !started.has(scope)).map(testFileOf))
  const projects = notes.flatMap((note) => ('project' in note ? note.project : []))
  const folders = [...new Set([process.cwd(), dirname(dataDirectory), ...projects])]

  return (scope) => {
    const file = testFileOf(scope)
    if (!filesThatRan.has(file)) return folders.some((folder) => isFile(join(folder, file)))
    // The file's own scope has the requests of its `beforeAll` hooks, including those of a skipped group.
    return scope === file ? partlyRun.has(file) : declared.has(scope) && !started.has(scope)
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    // A scope's name need not be a valid path.
    return false
  }
}
