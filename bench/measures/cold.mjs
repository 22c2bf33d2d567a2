// The first requests of a new process, beside many recordings.
import { figureFrom } from '../processes.mjs'
import { scopeOf, searchOf } from '../programs/data.mjs'
import { swetchFolder } from '../recordings.mjs'
import { medians, printRatio, printRow } from '../report.mjs'

export async function miss() {
  const folder = swetchFolder(10_000, { pathFor: searchOf })
  const first = (outcome) => () => figureFrom('first-request.mjs', folder, outcome)
  const times = await medians({ miss: first('miss'), 'a first hit': first('hit') }, 3)
  printRow('The first miss beside 10,000 recordings of one path (ms)', times, times.miss, { most: 1000 })
}

export async function scale() {
  const [many, few] = [100_000, 100].map((count) => swetchFolder(count, { scopeFor: scopeOf }))
  const hitsIn = (folder) => () => figureFrom('scoped-hits.mjs', 'time', folder, 100, 1)
  const times = await medians({ 'with 100,000:': hitsIn(many), 'with 100:': hitsIn(few) }, 9)
  printRatio('100 cold, scoped hits, with 100,000 recordings against 100 (ms)', times, { most: 1.2 })

  const memory = await figureFrom('scoped-hits.mjs', 'memory', many, 20_000, 5)
  printRow('Peak memory after cold, scoped hits on 20,000 of those 100,000 (MB)', {}, memory, { most: 200 })
}
