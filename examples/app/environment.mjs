/** Removes every SWETCH_* variable, since one that is set for another project would steer the example too. */
export function clearSwetchVariables() {
  for (const name of Object.keys(process.env)) {
    if (name.startsWith('SWETCH_')) delete process.env[name]
  }
}
