import type { JSX } from 'preact'
import { useEffect, useMemo, useState } from 'preact/hooks'
import type { RecordingList, RecordingRow } from '../../shared/views'
import { searchRows } from '../base/search'
import { ask, repeat } from '../base/server'
import { Browser, Empty, NoMatch, type ViewProps } from '../parts/browser'
import { Filters } from '../parts/filters'
import { Block } from '../parts/message'
import { Badge, RowSummary } from '../parts/summary'
import { RecordingDetails } from './recording-details'

const GROUPS = { broken: 'broken', old: 'old format', scoped: 'scoped' }
const SHORTEST_WAIT = 2000
const NO_ROWS: RecordingRow[] = []

export function RecordingsView(view: ViewProps): JSX.Element {
  const [changes, setChanges] = useState(0)
  const { list, problem, forget } = useRecordings(view.isShown, changes)
  const [search, setSearch] = useState('')
  const [group, setGroup] = useState<string>()

  const all = list?.rows ?? NO_ROWS
  const found = useMemo(() => searchRows(all, search, textsOf), [all, search])
  const rows = useMemo(() => found.filter((row) => !group || groupOf(row) === group), [found, group])

  const showAll = (): void => {
    setSearch('')
    setGroup(undefined)
  }
  const empty = (): JSX.Element => {
    if (!list) return <Empty title={problem ?? 'Reading the recordings…'} />
    if (all.length > 0) return <NoMatch title="No recording matches" onReset={showAll} />
    return <NoRecordings directory={list.directory} />
  }

  return (
    <Browser
      {...view}
      label="Recordings"
      rows={rows}
      draw={drawRecording}
      search={search}
      onSearch={setSearch}
      filters={<Filters label="Kind" kinds={found.map(groupOf)} names={GROUPS} chosen={group} onChoose={setGroup} />}
      empty={empty()}
    >
      <RecordingDetails
        key={view.selected}
        id={view.selected as string}
        version={`${list?.version} ${changes}`}
        canChange={view.canChange}
        onRecorded={() => setChanges(changes + 1)}
        onDeleted={() => {
          forget(view.selected)
          setChanges(changes + 1)
          view.onSelect()
        }}
      />
    </Browser>
  )
}

interface Followed {
  list?: RecordingList
  problem?: string
  /** Takes a row out at once, since a look at many files takes a while. */
  forget(id?: string): void
}

/** Follows the files while they are shown, and looks at once when `changes` grows. */
function useRecordings(isShown: boolean, changes: number): Followed {
  const [list, setList] = useState<RecordingList>()
  const [problem, setProblem] = useState<string>()

  useEffect(() => {
    if (!isShown) return
    let known = list?.version ?? ''
    return repeat(async () => {
      const started = performance.now()
      try {
        const answer = await ask<RecordingList>('GET', `inspector/recordings?known=${known}`)
        known = answer.version
        if (answer.rows) setList(answer)
      } catch (error) {
        setProblem((error as Error).message)
      }
      // The more files there are, the more seldom the server is made to look at them all.
      return Math.max(SHORTEST_WAIT, 10 * (performance.now() - started))
    })
  }, [isShown, changes])

  const forget = (gone?: string): void =>
    setList((old) => old && { ...old, version: '', rows: old.rows?.filter(({ id }) => id !== gone) })
  return { list, problem, forget }
}

const groupOf = ({ kind, scope }: RecordingRow): string => (kind === 'recording' && scope ? 'scoped' : kind)

const textsOf = (row: RecordingRow): unknown[] => [row.method, row.url, row.operation, row.scope, row.status, row.path]

function drawRecording(row: RecordingRow): JSX.Element {
  const { kind, method, url, path, responses } = row
  if (method && url)
    return <RowSummary {...row} method={method} url={url} aside={responses > 1 ? `${responses} responses` : ''} />

  const [, folder, name] = /^(.*?)([^/\\]*)$/s.exec(path) ?? []
  return (
    <>
      <div class="lines" title={path}>
        <div class="line">
          <span class="what">{name}</span>
        </div>
        <div class="line">
          <small>{folder}</small>
        </div>
      </div>{' '}
      <Badge kind={kind} />
    </>
  )
}

function NoRecordings({ directory }: { directory: string }): JSX.Element {
  return (
    <Empty title="No recordings yet">
      <p>
        There are none in <code>{directory}</code>. Use your app while swetch is in record or auto mode, and they show
        up here.
      </p>
      <Block caption="To start in record mode" text="npx swetch --record" />
    </Empty>
  )
}
