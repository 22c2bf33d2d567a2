import type { Command } from 'commander'

/** The commands that keep recordings healthy. Each loads its own code only when it runs. */
export function addUpkeep(_program: Command): void {}
