// Starts Node processes one after another, as a build script does, and fails if one does. Argument: how many.
import { execFileSync } from 'node:child_process'

for (let left = Number(process.argv[2]); left > 0; left--) execFileSync(process.execPath, ['idle.mjs'])
