import { now } from '@swetch/core/base'

/** Milliseconds before the first count is shown, and between two. */
const QUIET_START = 300
const INTERVAL = 100

/** Yields the items, and where that takes a while counts them on one line of the terminal. */
export function* withProgress<Item>(label: string, items: Item[]): Generator<Item> {
  const { stderr } = process
  if (!stderr.isTTY || process.env.TERM === 'dumb') return yield* items

  let due = now() + QUIET_START
  let isShown = false
  try {
    for (const [index, item] of items.entries()) {
      if (now() >= due) {
        // The cursor goes back to the start, so that a warning overwrites the count.
        stderr.write(`${label} ${index + 1}/${items.length}\r`)
        due = now() + INTERVAL
        isShown = true
      }
      yield item
    }
  } finally {
    if (isShown) stderr.clearLine(0)
  }
}

/** Does `work` for each item, at most `atOnce` at a time. The first failure stops the rest. */
export async function inParallel<Item>(
  items: Generator<Item>,
  atOnce: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const worker = async (): Promise<void> => {
    for (const item of items) await work(item)
  }
  const results = await Promise.allSettled(Array.from({ length: Math.min(atOnce, 256) }, worker))
  for (const result of results) if (result.status === 'rejected') throw result.reason
}
