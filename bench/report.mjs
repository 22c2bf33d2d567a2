// Takes the figures, and prints them as the rows of a Markdown table, as docs/performance.md holds them.

/** Takes each contestant's figure in turn, `rounds` times over, so that a slow spell of the machine hits all alike. */
export async function medians(contestants, rounds) {
  const figures = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, take] of Object.entries(contestants)) figures[name].push(await take())
  }

  const median = (list) => list.sort((left, right) => left - right)[Math.floor(list.length / 2)]
  return Object.fromEntries(Object.entries(figures).map(([name, list]) => [name, median(list)]))
}

const round = (value) =>
  Number(value.toPrecision(Number.isInteger(value) && value < 10_000 ? 4 : 3)).toLocaleString('en-US', {
    maximumFractionDigits: 2,
  })

export function printHead() {
  console.log('| Work | Measured | Result | Target | Met |\n|---|---|---|---|---|')
}

function verdictOn(result, target) {
  if (!target) return ['none', '']
  const [goal, isMet] =
    'least' in target
      ? [`at least ${round(target.least)}`, result >= target.least]
      : [`at most ${round(target.most)}`, result <= target.most]
  return [goal, isMet ? 'yes' : '**no**']
}

/** `measured` holds the figures by name. `target`, where there is one, is `{ least }` or `{ most }`. */
export function printRow(work, measured, result, target) {
  const figures = Object.entries(measured).map(([name, value]) => `${name} ${round(value)}`)
  console.log(`| ${[work, figures.join('; '), round(result), ...verdictOn(result, target)].join(' | ')} |`)
}

/** A row whose result is the first of two figures divided by the second. */
export function printRatio(work, measured, target) {
  const [first, second] = Object.values(measured)
  printRow(work, measured, first / second, target)
}
