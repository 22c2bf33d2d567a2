import type { JSX } from 'preact'
import { formatNumber } from '../base/format'

interface Props {
  label: string
  /** Each row's kind. */
  kinds: string[]
  /** The kinds to offer, with their names. One that no row has is left out. */
  names: Record<string, string>
  chosen?: string
  onChoose(kind?: string): void
}

export function Filters({ label, kinds, names, chosen, onChoose }: Props): JSX.Element {
  const counts = new Map<string, number>()
  for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1)

  const button = (kind: string | undefined, name: string, count: number): JSX.Element => (
    <button
      key={name}
      type="button"
      class={kind}
      aria-pressed={kind === chosen}
      onClick={() => onChoose(kind === chosen ? undefined : kind)}
    >
      {name} <b>{formatNumber(count)}</b>
    </button>
  )
  return (
    <fieldset class="filters" aria-label={label}>
      {button(undefined, 'all', kinds.length)}
      {Object.entries(names)
        .filter(([kind]) => counts.has(kind) || kind === chosen)
        .map(([kind, name]) => button(kind, name, counts.get(kind) ?? 0))}
    </fieldset>
  )
}
