// Whether ten times the work in one scope takes much more than ten times the time. See programs/steps.mjs.
import { figureFrom } from '../processes.mjs'
import { emptyFolder } from '../project.mjs'
import { medians, printRatio } from '../report.mjs'
import { expectingRequests, UPSTREAM_HOST } from '../upstream.mjs'

async function growthOf(work, few, unit) {
  const folders = new Map([few * 10, few].map((count) => [count, emptyFolder()]))

  function timesIn(mode, rounds) {
    const contestants = [...folders].map(([count, folder]) => [
      `${count.toLocaleString('en-US')}:`,
      () => figureFrom('steps.mjs', work, mode, folder, UPSTREAM_HOST, count),
    ])
    return medians(Object.fromEntries(contestants), rounds)
  }

  // Recording takes seconds, so it is timed once. Replay then checks what it saved.
  const recording = await timesIn('record', 1)
  const replay = await expectingRequests(0, () => timesIn('replay', 3))
  printRatio(`Replaying ten times the ${unit} (ms)`, replay, { most: 12 })
  printRatio('Recording the same', recording, { most: 12 })
}

export const history = () => growthOf('history', 50, 'answers in a history')
export const fresh = () => growthOf('fresh', 50, 'fresh values')
export const messages = () => growthOf('messages', 800, 'messages on a WebSocket')
