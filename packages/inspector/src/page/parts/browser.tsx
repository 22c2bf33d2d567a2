import type { ComponentChildren, JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { VirtualList } from './virtual-list'

export interface ViewProps {
  isShown: boolean
  selected?: string
  onSelect(id?: string): void
  /** False on a frozen server. */
  canChange: boolean
}

interface Props<Row> extends ViewProps {
  label: string
  rows: Row[]
  draw(row: Row): ComponentChildren
  groupOf?(row: Row): string
  search: string
  onSearch(search: string): void
  /** Beside the search field, and below it. */
  tools?: ComponentChildren
  filters: ComponentChildren
  /** In place of a list with no rows. */
  empty: ComponentChildren
  /** The selected row in full. */
  children: ComponentChildren
}

/** A searchable list beside the selected row's details. A narrow window shows one of the two at a time. */
export function Browser<Row extends { id: string | number }>(props: Props<Row>): JSX.Element {
  const { label, rows, selected, onSelect, isShown } = props
  const list = useRef<HTMLDivElement>(null)
  const field = useRef<HTMLInputElement>(null)
  const details = useRef<HTMLElement>(null)
  const [pane, setPane] = useState<{ name: 'list' | 'details'; focus?: () => HTMLElement | null }>({ name: 'details' })

  const back = (): void => setPane({ name: 'list', focus: () => list.current ?? field.current })
  const move = (id: string): void => {
    setPane({ name: 'list' })
    onSelect(id)
  }
  const open = (id: string): void => {
    // After a click in a wide window the list keeps the focus, for the arrow keys.
    const staysInList = id !== selected && details.current?.offsetParent
    setPane({ name: 'details', focus: staysInList ? undefined : () => details.current })
    onSelect(id)
  }

  useLayoutEffect(() => pane.focus?.()?.focus(), [pane])
  useLayoutEffect(() => {
    // A link to a row opens it.
    if (isShown && selected) setPane({ name: 'details', focus: () => details.current })
  }, [isShown])
  useLayoutEffect(() => {
    details.current?.scrollTo(0, 0)
    if (isShown && !selected && pane.focus) back()
  }, [selected])

  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!isShown || event.ctrlKey || event.metaKey || document.querySelector('dialog[open]')) return
      const isInField = event.target === field.current

      if (isInField ? event.key === 'ArrowDown' || event.key === 'Enter' : event.key === 'Escape') back()
      else if (!isInField && event.key === '/') setPane({ name: 'list', focus: () => field.current })
      else return
      event.preventDefault()
    }
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [isShown])

  return (
    <div class={`browser shows-${selected ? pane.name : 'list'}`} hidden={!isShown}>
      <div class="side">
        <search class="tools">
          <input
            ref={field}
            type="search"
            aria-label={`Search ${label.toLowerCase()}`}
            aria-keyshortcuts="/"
            placeholder="URL, operation, scope, status…"
            spellcheck={false}
            value={props.search}
            onInput={(event) => props.onSearch(event.currentTarget.value)}
          />
          {props.tools}
        </search>
        {props.filters}
        {rows.length > 0 ? <VirtualList {...props} element={list} onSelect={move} onOpen={open} /> : props.empty}
      </div>
      <section ref={details} class="details" aria-label="Details" tabIndex={-1}>
        <button type="button" class="back" onClick={back}>
          ← {label}
        </button>
        {selected ? props.children : rows.length > 0 && <Keys />}
      </section>
    </div>
  )
}

function Keys(): JSX.Element {
  return (
    <Empty title="Nothing is selected">
      <p>Choose a row to see its request and its response.</p>
      <p>
        <kbd>/</kbd> search · <kbd>↑</kbd> <kbd>↓</kbd> choose · <kbd>Enter</kbd> open · <kbd>Esc</kbd> back
      </p>
    </Empty>
  )
}

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="empty">
      <h2>{title}</h2>
      {children}
    </div>
  )
}

export function NoMatch({ title, onReset }: { title: string; onReset(): void }): JSX.Element {
  return (
    <Empty title={title}>
      <p>
        A row must have every word. A word such as <code>-health</code> leaves rows out.
      </p>
      <button type="button" onClick={onReset}>
        Show all
      </button>
    </Empty>
  )
}
