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
const underBareProxy = (mode, folder, client) => ['bare-run.cjs', mode, folder, UPSTREAM, client, ITEMS]

/** The time of a command that must send the API this many requests. A wrong answer or a miss fails the command. */
const timeOf = (args, requests, variables) =>
  expectingRequests(requests, async () => (await runNode(args, variables)).milliseconds)

/** Prints swetch's row, and below it the row of the bare program that shows how low the ratio could be. */
function printWithLimit(work, limitWork, { swetch, bare, ...other }, target) {
  printRatio(work, { swetch, ...other }, target)
  printRatio(limitWork, { bare, ...other })
}

async function replayAgainstLive(client, bareClient, most) {
  const args = callsWith(client)
  const [folder, bareFolder] = [emptyFolder(), emptyFolder()]
  await timeOf(underSwetch('record', folder, args), ITEMS)
  await timeOf(underBareProxy('record', bareFolder, bareClient), ITEMS)

  const contestants = {
    swetch: () => timeOf(underSwetch('replay', folder, args), 0),
    bare: () => timeOf(underBareProxy('replay', bareFolder, bareClient), 0),
    live: () => timeOf(args, ITEMS),
  }
  const work = `\`swetch run\`, ${CALLS} different ${client} calls, against the live API on loopback (ms)`
  printWithLimit(work, 'The same through a bare proxy', await medians(contestants, ROUNDS), { most })
}

export const fetchCalls = () => replayAgainstLive('fetch', 'hop', 1)
export const axios = () => replayAgainstLive('axios', 'axios', 1.3)

export async function record() {
  const args = callsWith('fetch')
  let folder
  const contestants = {
    swetch() {
      folder = emptyFolder()
      return timeOf(underSwetch('record', folder, args), ITEMS)
    },
    bare: () => timeOf(underBareProxy('record', emptyFolder(), 'hop'), ITEMS),
    live: () => timeOf(args, ITEMS),
  }
  const times = await medians(contestants, 3)

  // The time counts only if what was recorded replays.
  await timeOf(underSwetch('replay', folder, args), 0)
  const work = `Recording ${CALLS} different fetch calls, against the live API on loopback (ms)`
  printWithLimit(work, 'The same through a bare proxy', times, { most: 2.5 })
}

export async function children() {
  const args = ['children.mjs', CHILDREN]
  const folder = emptyFolder()
  const contestants = {
    swetch: () => timeOf(underSwetch('replay', folder, args), 0),
    bare: () => timeOf(args, 0, { NODE_OPTIONS: '--require ./load-fetch.cjs' }),
    without: () => timeOf(args, 0),
  }
  const work = `\`swetch run\`, ${CHILDREN} Node children that make no request, against no swetch (ms)`
  printWithLimit(work, "The same with a preload that only loads Node's fetch", await medians(contestants, ROUNDS), {
    most: 1.5,
  })
}
