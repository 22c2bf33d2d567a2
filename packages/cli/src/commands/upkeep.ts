import type { Command } from 'commander'
import { addCheck } from './check'
import { addExport } from './export'
import { addImport } from './import'
import { addLs } from './ls'
import { addPrune } from './prune'
import { addVerify } from './verify'

/** The commands that keep recordings healthy. Each loads its own code only when it runs. */
export function addUpkeep(program: Command): void {
  for (const add of [addLs, addVerify, addPrune, addCheck, addImport, addExport]) add(program)
}
