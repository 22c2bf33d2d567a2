export const ROW_HEIGHT = 48
export const HEADING_HEIGHT = 30

/** A run of rows under one heading. A list without groups is one run with no name. */
export interface Group {
  name?: string
  /** The index of its first row, and of the row after its last. */
  start: number
  end: number
  top: number
}

/** Where each row and each group of a list stands, in pixels from its top. */
export interface Layout {
  tops: number[]
  groups: Group[]
  height: number
}

/** The rows of one group must stand together. */
export function layOut<Row>(rows: Row[], groupOf?: (row: Row) => string): Layout {
  const layout: Layout = { tops: [], groups: [], height: 0 }
  for (const [index, row] of rows.entries()) {
    const name = groupOf?.(row)
    let group = layout.groups.at(-1)
    if (!group || group.name !== name) {
      group = { name, start: index, end: index, top: layout.height }
      layout.groups.push(group)
      if (groupOf) layout.height += HEADING_HEIGHT
    }
    group.end++
    layout.tops.push(layout.height)
    layout.height += ROW_HEIGHT
  }
  return layout
}

/** The index of the first row that reaches below `y`. */
export function rowAt({ tops }: Layout, y: number): number {
  const index = tops.findIndex((top) => top + ROW_HEIGHT > y)
  return index < 0 ? tops.length - 1 : index
}
