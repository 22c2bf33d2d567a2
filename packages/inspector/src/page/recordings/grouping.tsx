import type { JSX } from 'preact'
import type { RecordingRow } from '../../shared/views'
import { splitUrl } from '../base/format'

export type Grouping = 'host' | 'test'

const NO_REQUEST = 'Files with no request'
const NO_TEST = 'Outside any test'
/** These groups come after the named ones. */
const LAST = [NO_TEST, NO_REQUEST]

/** The heading of a row's group. A test's recordings are those of its scope. */
export const GROUP_OF: Record<Grouping, (row: RecordingRow) => string> = {
  host: ({ url }) => (url ? splitUrl(url).host : NO_REQUEST),
  test: ({ url, scope }) => scope ?? (url ? NO_TEST : NO_REQUEST),
}

const { compare } = new Intl.Collator('en', { numeric: true })

/** Sorts by group, and within a group so that the rows which share a URL stand together. */
export function inGroups(rows: RecordingRow[], grouping: Grouping): RecordingRow[] {
  const keyed = rows.map((row) => {
    const group = GROUP_OF[grouping](row)
    const { url = row.path, method, operation, scope, distinction } = row
    return { row, group, key: [url, method, operation, scope, distinction].join(' ') }
  })
  keyed.sort(
    (left, right) =>
      LAST.indexOf(left.group) - LAST.indexOf(right.group) ||
      (left.group === right.group ? compare(left.key, right.key) : compare(left.group, right.group)),
  )
  return keyed.map(({ row }) => row)
}

export function GroupingSwitch(props: { grouping: Grouping; onChoose(grouping: Grouping): void }): JSX.Element {
  return (
    <fieldset class="mode grouping" aria-label="Group the recordings">
      {(['host', 'test'] as const).map((one) => (
        <button key={one} type="button" aria-pressed={one === props.grouping} onClick={() => props.onChoose(one)}>
          By {one}
        </button>
      ))}
    </fieldset>
  )
}
