// The page bundles this file too, so it imports nothing.

/** Runs of ids in ascending order, each from its first to its last. */
export type IdRanges = [first: number, last: number][]

/** `ids` are in ascending order. */
export function rangesOf(ids: number[]): IdRanges {
  const ranges: IdRanges = []
  for (const id of ids) {
    const latest = ranges.at(-1)
    if (latest?.[1] === id - 1) latest[1] = id
    else ranges.push([id, id])
  }
  return ranges
}

/** Those of `items`, which are in ascending order, that no range holds. */
export function outside<Item extends { id: number }>(items: Item[], ranges: IdRanges): Item[] {
  let index = 0
  return items.filter(({ id }) => {
    while (id > (ranges[index]?.[1] ?? id)) index++
    return id < (ranges[index]?.[0] ?? Number.POSITIVE_INFINITY)
  })
}
