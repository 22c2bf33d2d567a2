import type { ComponentChildren, JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { ComparedField, MissView } from '../../shared/views'
import { counted } from '../base/format'
import { Block } from '../parts/message'
import { RecordingLink } from '../parts/summary'

/** More fields that are the same would bury those that differ. */
const MOST_SAME_FIELDS = 10
const LOCATION = ['method', 'origin', 'path']

export function MissDetails({ miss }: { miss: MissView }): JSX.Element {
  const { nearest, fields, match, recorded, explanation } = miss
  const differences = fields.filter(({ differs }) => differs).length
  return (
    <section aria-label="Why it missed">
      {recorded && (
        <p class="callout good">
          This request has a recording now: <RecordingLink file={recorded} />
        </p>
      )}
      <h3>
        Why it missed {differences > 0 && <small>{counted(differences, 'field differs', 'fields differ')}</small>}
      </h3>
      {explanation && <p class="callout bad">{explanation}</p>}
      {nearest ? (
        <>
          <p class="quiet">
            The nearest recording is <RecordingLink file={nearest} />
          </p>
          <Comparison fields={fields} />
        </>
      ) : (
        <p class="quiet">There was no recording to compare it with.</p>
      )}
      {nearest && differences === 0 && !explanation && !recorded && (
        <p>The fields are the same, but the key is not: look at getRequestHash, or at the type of the body.</p>
      )}
      {match && (
        <>
          <p>That looks like a value that changes on every run. If it is, add this setting.</p>
          <Block caption="swetch.config.ts" text={match} />
        </>
      )}
    </section>
  )
}

function Comparison({ fields }: { fields: ComparedField[] }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false)
  const essential = fields.filter(({ field, differs }) => differs || LOCATION.includes(field))
  const others = fields.length - essential.length
  const folds = others > MOST_SAME_FIELDS

  return (
    <>
      <table class="comparison">
        <thead>
          <tr>
            <th scope="col">Field</th>
            <th scope="col">This request</th>
            <th scope="col">Nearest recording</th>
          </tr>
        </thead>
        <tbody>
          {(folds && !showsAll ? essential : fields).map(({ field, requested, recorded, differs }) => (
            <tr key={field} class={differs ? 'differs' : undefined}>
              <th scope="row">{field}</th>
              <td data-side="This request">{differs ? marked('ins', requested, recorded) : requested}</td>
              <td data-side="Recording">{differs ? marked('del', recorded, requested) : recorded}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {folds && (
        <button type="button" class="small" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Hide' : 'Show'} {others} more fields that are the same
        </button>
      )}
    </>
  )
}

/** Marks what lies between the words that two values start with, and those that they end with. */
function marked(Mark: 'ins' | 'del', value: string | undefined, other = ''): ComponentChildren {
  if (value === undefined) return <i>not there</i>

  const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+|./gsu) ?? []
  const [words, others] = [wordsOf(value), wordsOf(other)]
  const shorter = Math.min(words.length, others.length)
  let start = 0
  let end = 0
  while (start < shorter && words[start] === others[start]) start++
  while (start + end < shorter && words.at(-1 - end) === others.at(-1 - end)) end++

  const middle = words.slice(start, words.length - end).join('')
  return (
    <>
      {words.slice(0, start).join('')}
      {middle && <Mark>{middle}</Mark>}
      {words.slice(words.length - end).join('')}
    </>
  )
}
