import type { JSX } from 'preact'
import { useEffect, useMemo, useState } from 'preact/hooks'
import type { RecordingList, RecordingRow } from '../../shared/views'
import { searchRows } from '../base/search'
import { ask, repeat } from '../base/server'
import { Browser, Empty, NoMatch, type ViewProps } from '../parts/browser'
import { Filters } from '../parts/filters'
import { Block } from '../parts/message'
import { Badge, RowSummary } from '../parts/summary'
import { GROUP_OF, type Grouping, GroupingSwitch, inGroups } from './grouping'
import { RecordingDetails } from './recording-details'

const KINDS = { broken: 'broken', old: 'old format', scoped: 'scoped' }
const SHORTEST_WAIT = 2000

export function RecordingsView(view: ViewProps): JSX.Element {
  const [changes, setChanges] = useState(0)
  const { list, problem, forget } = useRecordings(view.isShown, changes)
  const [search, setSearch] = useState('')
  const [kind, setKind] = useState<string>()
  const [grouping, setGrouping] = useState<Grouping>('host')

  const all = useMemo(() => inGroups(list?.rows ?? [], grouping), [list, grouping])
  const found = useMemo(() => searchRows(all, search, textsOf), [all, search])
  const rows = useMemo(() => found.filter((row) => !kind || kindOf(row) === kind), [found, kind])

  const showAll = (): void => {
    setSearch('')
    setKind(undefined)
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
      draw={(row) => drawRecording(grouping === 'test' ? { ...row, scope: undefined } : row)}
      groupOf={GROUP_OF[grouping]}
      tools={<GroupingSwitch grouping={grouping} onChoose={setGrouping} />}
      search={search}
      onSearch={setSearch}
      filters={<Filters label="Kind" kinds={found.map(kindOf)} names={KINDS} chosen={kind} onChoose={setKind} />}
      empty={empty()}
    >
      <RecordingDetails
        key={view.selected}
        id={view.selected as string}
        version={`${list?.version} ${changes}`}
        canChange={view.canChange}
        onChanged={() => setChanges(changes + 1)}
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
      // A scan of many files takes long, so the page then asks less often.
      return Math.max(SHORTEST_WAIT, 10 * (performance.now() - started))
    })
  }, [isShown, changes])

  const forget = (gone?: string): void =>
    setList((old) => old && { ...old, version: '', rows: old.rows?.filter(({ id }) => id !== gone) })
  return { list, problem, forget }
}

const kindOf = ({ kind, scope }: RecordingRow): string => (kind === 'recording' && scope ? 'scoped' : kind)

const textsOf = (row: RecordingRow): unknown[] => [
  row.method,
  row.url,
  row.operation,
  row.scope,
  row.status,
  row.distinction,
  row.path,
]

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
