import type { ComponentChildren, JSX, RefObject } from 'preact'
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks'
import { formatNumber } from '../base/format'
import { type Group, HEADING_HEIGHT, layOut, ROW_HEIGHT, rowAt } from './list-layout'

/** Rows drawn beyond each edge. */
const MARGIN = 10

interface Props<Row> {
  label: string
  rows: Row[]
  selected?: string
  element: RefObject<HTMLDivElement>
  draw(row: Row): ComponentChildren
  /** The heading that a row stands under. */
  groupOf?(row: Row): string
  onSelect(id: string): void
  /** The row was clicked, or Enter was pressed. */
  onOpen(id: string): void
}

/** A list box that draws only the rows in view. */
export function VirtualList<Row extends { id: string | number }>(props: Props<Row>): JSX.Element {
  const { label, rows, selected, element, draw, groupOf, onSelect, onOpen } = props
  const [view, setView] = useState({ top: 0, height: 0 })
  const layout = useMemo(() => layOut(rows, groupOf), [rows, groupOf])
  const earlier = useRef({ rows, layout })
  // A group's heading stays at the top, and covers what scrolls under it.
  const covered = groupOf ? HEADING_HEIGHT : 0
  const current = rows.findIndex(({ id }) => String(id) === selected)
  const measure = (): void => {
    if (element.current) setView({ top: element.current.scrollTop, height: element.current.clientHeight })
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure)
    observer.observe(element.current as HTMLElement)
    return () => observer.disconnect()
  }, [])

  // New rows come in at the top, and must not move those that the user has scrolled to.
  useLayoutEffect(() => {
    const list = element.current as HTMLElement
    const before = rowAt(earlier.current.layout, view.top)
    const topBefore = earlier.current.layout.tops[before] ?? 0
    // The second row is the anchor if the first has just been deleted.
    const anchors = earlier.current.rows.slice(before, before + 2).map(({ id }) => id)
    earlier.current = { rows, layout }
    const topAfter = view.top > 0 ? layout.tops[rows.findIndex(({ id }) => anchors.includes(id))] : topBefore
    if (topAfter !== topBefore) list.scrollTop = topAfter === undefined ? 0 : view.top + topAfter - topBefore
    measure()
  }, [rows])

  useLayoutEffect(() => {
    const list = element.current as HTMLElement
    if (current < 0 || list.clientHeight === 0) return
    const top = layout.tops[current] as number
    list.scrollTop = Math.min(top - covered, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight))
    measure()
  }, [selected, current < 0, view.height === 0, groupOf])

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.max(1, Math.floor(view.height / ROW_HEIGHT) - 1)
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -rows.length, End: rows.length }
    const step = event.key === 'Enter' ? 0 : steps[event.key as keyof typeof steps]
    if (step === undefined) return

    const from = current < 0 ? rowAt(layout, view.top + covered + ROW_HEIGHT - 1) - (step === 1 ? 1 : 0) : current
    const row = rows[Math.max(0, Math.min(rows.length - 1, from + step))] as Row
    event.preventDefault()
    if (step === 0) onOpen(String(row.id))
    else onSelect(String(row.id))
  }

  const first = Math.max(0, rowAt(layout, view.top) - MARGIN)
  const end = first + Math.ceil(view.height / ROW_HEIGHT) + 2 * MARGIN

  const drawRow = (row: Row, index: number, group: Group): JSX.Element => (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list box keeps the focus, and takes the keys
    <div
      key={row.id}
      id={`${label}-${row.id}`}
      class="row"
      role="option"
      aria-selected={index === current}
      aria-posinset={index - group.start + 1}
      aria-setsize={group.end - group.start}
      style={{ top: `${(layout.tops[index] as number) - group.top}px`, height: `${ROW_HEIGHT}px` }}
      onClick={() => onOpen(String(row.id))}
    >
      {draw(row)}
    </div>
  )
  const drawGroup = (group: Group): JSX.Element => {
    const { name, top } = group
    const count = group.end - group.start
    const from = Math.max(first, group.start)
    return (
      <div
        key={`${name}`}
        class="group"
        {...(name !== undefined && { role: 'group', 'aria-label': name })}
        style={{ top: `${top}px`, height: `${covered + count * ROW_HEIGHT}px` }}
      >
        {name !== undefined && (
          <div class="heading" aria-hidden="true" style={{ height: `${HEADING_HEIGHT}px` }}>
            <span title={name}>{name}</span> <small>{formatNumber(count)}</small>
          </div>
        )}
        {rows.slice(from, Math.min(end, group.end)).map((row, offset) => drawRow(row, from + offset, group))}
      </div>
    )
  }

  return (
    <div
      ref={element}
      class="list"
      role="listbox"
      aria-label={label}
      aria-activedescendant={current >= first && current < end ? `${label}-${selected}` : undefined}
      tabIndex={0}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: `${layout.height}px` }}>
        {layout.groups.filter((group) => group.end > first && group.start < end).map(drawGroup)}
      </div>
    </div>
  )
}
