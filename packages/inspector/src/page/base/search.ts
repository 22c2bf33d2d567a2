/** Keeps the rows whose text has every word of the search, in any case, and none of those that start with `-`. */
export function searchRows<Row>(rows: Row[], search: string, textsOf: (row: Row) => unknown[]): Row[] {
  const words = search.toLowerCase().match(/-?[^\s-]\S*/g)
  if (!words) return rows

  return rows.filter((row) => {
    const text = textsOf(row).join(' ').toLowerCase()
    return words.every((word) => (word.startsWith('-') ? !text.includes(word.slice(1)) : text.includes(word)))
  })
}
