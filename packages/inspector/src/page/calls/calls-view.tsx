import type { JSX } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { CallRow } from '../../shared/views'
import { counted, formatClock, formatDuration } from '../base/format'
import { searchRows } from '../base/search'
import { Browser, Empty, NoMatch, type ViewProps } from '../parts/browser'
import { Filters } from '../parts/filters'
import { Block } from '../parts/message'
import { Badge, RowSummary } from '../parts/summary'
import { CallDetails } from './call-details'
import type { Journal } from './journal'

const OUTCOMES = Object.fromEntries(
  ['miss', 'error', 'hit', 'recorded', 'live', 'stub', 'pending'].map((outcome) => [outcome, outcome]),
)

export function CallsView({ journal, ...view }: ViewProps & { journal: Journal }): JSX.Element {
  const { rows: all, server } = journal
  const [search, setSearch] = useState('')
  const [outcome, setOutcome] = useState<string>()
  // Only this page forgets them: a test may still be counting the journal's calls.
  const [cleared, setCleared] = useState<{ instance?: string; upTo: number }>({ upTo: 0 })
  const hiddenUpTo = cleared.instance === server?.instance ? cleared.upTo : 0

  const kept = useMemo(() => all.filter(({ id }) => id > hiddenUpTo).reverse(), [all, hiddenUpTo])
  const found = useMemo(() => searchRows(kept, search, textsOf), [kept, search])
  const rows = useMemo(() => found.filter((row) => !outcome || row.outcome === outcome), [found, outcome])

  const clear = (): void => {
    setCleared({ instance: server?.instance, upTo: all.at(-1)?.id ?? 0 })
    view.onSelect()
  }
  const showAll = (): void => {
    setSearch('')
    setOutcome(undefined)
  }
  const dropped = server?.dropped

  return (
    <Browser
      {...view}
      label="Calls"
      rows={rows}
      draw={drawCall}
      search={search}
      onSearch={setSearch}
      tools={
        <button type="button" title="Hide the calls so far, on this page only" onClick={clear}>
          Clear
        </button>
      }
      filters={
        <>
          <Filters
            label="Outcome"
            kinds={found.map((row) => row.outcome)}
            names={OUTCOMES}
            chosen={outcome}
            onChoose={setOutcome}
          />
          {!!dropped?.calls && (
            <p class="banner">
              The journal is full, and has dropped its oldest {counted(dropped.calls, 'call')}
              {dropped.misses > 0 && `, with ${counted(dropped.misses, 'miss', 'misses')}`}.
            </p>
          )}
        </>
      }
      empty={kept.length > 0 ? <NoMatch title="No call matches" onReset={showAll} /> : server && <NoCalls />}
    >
      <CallDetails
        key={`${server?.instance} ${view.selected}`}
        id={view.selected as string}
        isPending={all.some(({ id, outcome }) => outcome === 'pending' && String(id) === view.selected)}
        canChange={view.canChange}
      />
    </Browser>
  )
}

const textsOf = (row: CallRow): unknown[] => [row.outcome, row.method, row.url, row.operation, row.scope, row.status]

function drawCall(row: CallRow): JSX.Element {
  const duration = row.duration === undefined ? '' : `${formatDuration(row.duration)} · `
  return (
    <>
      <Badge kind={row.outcome} /> <RowSummary {...row} aside={duration + formatClock(row.startedAt)} />
    </>
  )
}

function NoCalls(): JSX.Element {
  return (
    <Empty title="No calls yet">
      <p>Calls show up here as your app makes them. Send one through swetch:</p>
      <Block caption="In a terminal" text={`curl ${location.origin}/https://example.com/`} />
      <Block
        caption="In your app"
        text={`import swetch from 'swetch'\n\nconst fetch = swetch({\n  server: '${location.origin}',\n})`}
      />
    </Empty>
  )
}
