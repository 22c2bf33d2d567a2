import type { ComponentChildren, JSX, RefObject } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'

const ROW_HEIGHT = 48
/** Rows drawn beyond each edge. */
const MARGIN = 10

interface Props<Row> {
  label: string
  rows: Row[]
  selected?: string
  element: RefObject<HTMLDivElement>
  draw(row: Row): ComponentChildren
  onSelect(id: string): void
  /** The row was clicked, or Enter was pressed. */
  onOpen(id: string): void
}

/** A list box that draws only the rows in view. */
export function VirtualList<Row extends { id: string | number }>(props: Props<Row>): JSX.Element {
  const { label, rows, selected, element, draw, onSelect, onOpen } = props
  const [view, setView] = useState({ top: 0, height: 0 })
  const earlier = useRef(rows)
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
    const before = Math.floor(view.top / ROW_HEIGHT)
    // The second stands in where the first has just been deleted.
    const anchors = earlier.current.slice(before, before + 2).map(({ id }) => id)
    earlier.current = rows
    const after = view.top > 0 ? rows.findIndex(({ id }) => anchors.includes(id)) : before
    if (after !== before) list.scrollTop = after < 0 ? 0 : view.top + (after - before) * ROW_HEIGHT
    measure()
  }, [rows])

  useLayoutEffect(() => {
    const list = element.current as HTMLElement
    if (current < 0 || list.clientHeight === 0) return
    const top = current * ROW_HEIGHT
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight))
    measure()
  }, [selected, current < 0, view.height === 0])

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.max(1, Math.floor(view.height / ROW_HEIGHT) - 1)
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -rows.length, End: rows.length }
    const step = event.key === 'Enter' ? 0 : steps[event.key as keyof typeof steps]
    if (step === undefined) return

    const from = current < 0 ? Math.ceil(view.top / ROW_HEIGHT) - (step === 1 ? 1 : 0) : current
    const row = rows[Math.max(0, Math.min(rows.length - 1, from + step))] as Row
    event.preventDefault()
    if (step === 0) onOpen(String(row.id))
    else onSelect(String(row.id))
  }

  const first = Math.max(0, Math.floor(view.top / ROW_HEIGHT) - MARGIN)
  const drawn = rows.slice(first, first + Math.ceil(view.height / ROW_HEIGHT) + 2 * MARGIN)
  return (
    <div
      ref={element}
      class="list"
      role="listbox"
      aria-label={label}
      aria-activedescendant={current >= first && current < first + drawn.length ? `${label}-${selected}` : undefined}
      tabIndex={0}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: `${rows.length * ROW_HEIGHT}px` }}>
        {drawn.map((row, offset) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list box keeps the focus, and takes the keys
          <div
            key={row.id}
            id={`${label}-${row.id}`}
            class="row"
            role="option"
            aria-selected={first + offset === current}
            aria-posinset={first + offset + 1}
            aria-setsize={rows.length}
            style={{ top: `${(first + offset) * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }}
            onClick={() => onOpen(String(row.id))}
          >
            {draw(row)}
          </div>
        ))}
      </div>
    </div>
  )
}
