// Whole commands, started cold, with `swetch run` and without it. Each recording is used once.
import { runNode } from '../processes.mjs'
import { CLI, emptyFolder } from '../project.mjs'
import { medians, printRatio } from '../report.mjs'
import { expectingRequests, ITEMS, UPSTREAM } from '../upstream.mjs'

const CHILDREN = 20
const ROUNDS = 5

const CALLS = ITEMS.toLocaleString('en-US')
const callsWith = (client) => ['calls.mjs', client, UPSTREAM, ITEMS]
const underSwetch = (mode, folder, args) => [CLI, 'run', '--mode', mode, '-d', folder, '--', process.execPath, ...args]

/** The time of a command that must send the API this many requests. A wrong answer or a miss fails the command. */
const timeOf = (args, requests) => expectingRequests(requests, async () => (await runNode(args)).milliseconds)

async function replayAgainstLive(args) {
  const folder = emptyFolder()
  await timeOf(underSwetch('record', folder, args), ITEMS)
  return medians(
    { swetch: () => timeOf(underSwetch('replay', folder, args), 0), live: () => timeOf(args, ITEMS) },
    ROUNDS,
  )
}

export async function fetchCalls() {
  const times = await replayAgainstLive(callsWith('fetch'))
  printRatio(`\`swetch run\`, ${CALLS} different fetch calls, against the live API on loopback (ms)`, times, {
    most: 1,
  })
}

export async function axios() {
  const times = await replayAgainstLive(callsWith('axios'))
  printRatio(`\`swetch run\`, ${CALLS} different axios calls, against the live API on loopback (ms)`, times, {
    most: 1.3,
  })
}

export async function record() {
  const args = callsWith('fetch')
  let folder
  const recordAnew = () => {
    folder = emptyFolder()
    return timeOf(underSwetch('record', folder, args), ITEMS)
  }
  const times = await medians({ swetch: recordAnew, live: () => timeOf(args, ITEMS) }, 3)

  // The time counts only if what was recorded replays.
  await timeOf(underSwetch('replay', folder, args), 0)
  printRatio(`Recording ${CALLS} different fetch calls, against the live API on loopback (ms)`, times, { most: 2.5 })
}

export async function children() {
  const args = ['children.mjs', CHILDREN]
  const folder = emptyFolder()
  const times = await medians(
    { swetch: () => timeOf(underSwetch('replay', folder, args), 0), without: () => timeOf(args, 0) },
    ROUNDS,
  )
  printRatio(`\`swetch run\`, ${CHILDREN} Node children that make no request, against no swetch (ms)`, times, {
    most: 1.5,
  })
}
