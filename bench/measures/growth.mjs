// Whether ten times the work in one scope takes much more than ten times the time. See programs/steps.mjs.
import { figureFrom } from '../processes.mjs'
import { emptyFolder } from '../project.mjs'
import { medians, printRatio } from '../report.mjs'
import { expectingRequests, UPSTREAM_HOST } from '../upstream.mjs'

const ROUNDS = 3

async function growthOf(work, few, unit) {
  const counts = [few * 10, few]
  const folders = new Map()
  const timeOf = (mode, count) => figureFrom('steps.mjs', work, mode, folders.get(count), UPSTREAM_HOST, count)

  const modes = {
    Recording(count) {
      folders.set(count, emptyFolder())
      return timeOf('record', count)
    },
    Replaying: (count) => expectingRequests(0, () => timeOf('replay', count)),
  }
  for (const [name, take] of Object.entries(modes)) {
    const contestants = counts.map((count) => [`${count.toLocaleString('en-US')}:`, () => take(count)])
    printRatio(`${name} ten times the ${unit} (ms)`, await medians(Object.fromEntries(contestants), ROUNDS), {
      most: 12,
    })
  }
}

// The larger counts stay within the default limits on a history and a conversation.
export const history = () => growthOf('history', 100, 'answers in a history')
export const fresh = () => growthOf('fresh', 100, 'fresh values')
export const messages = () => growthOf('messages', 800, 'messages on a WebSocket')
