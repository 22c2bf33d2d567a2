// Prints the results as the rows of a Markdown table, as docs/performance.md holds them.
const round = (value) =>
  Number(value.toPrecision(Number.isInteger(value) && value < 10_000 ? 4 : 3)).toLocaleString('en-US', {
    maximumFractionDigits: 2,
  })

export function printHead() {
  console.log('| Work | Measured | Result | Target | Met |\n|---|---|---|---|---|')
}

/** `measured` holds the figures by name. `target` is `{ least }` or `{ most }`. */
export function printRow(work, measured, result, target) {
  const figures = Object.entries(measured).map(([name, value]) => `${name} ${round(value)}`)
  const goal = 'least' in target ? `at least ${target.least}` : `at most ${target.most}`
  const isMet = 'least' in target ? result >= target.least : result <= target.most
  console.log(`| ${work} | ${figures.join('; ')} | ${round(result)} | ${goal} | ${isMet ? 'yes' : '**no**'} |`)
}
