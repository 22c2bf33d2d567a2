import type { JSX } from 'preact'
import { useContext } from 'preact/hooks'
import type { FaultRow } from '../../shared/views'
import { counted } from '../base/format'
import { ask } from '../base/server'
import { Notify } from '../parts/notice'

/** The faults that are on. It stands above both views, so that none is forgotten. */
export function FaultBar({ faults }: { faults: FaultRow[] }): JSX.Element {
  const notify = useContext(Notify)
  const turnOff = async (route: string, text: string): Promise<void> => {
    try {
      await ask('DELETE', `inspector/${route}`)
      notify({ text })
      // The button is about to go, and the focus would be lost with it.
      document.querySelector<HTMLElement>('nav [aria-current]')?.focus()
    } catch (error) {
      notify({ text: (error as Error).message, isBad: true })
    }
  }

  return (
    <section class="faults" aria-label="Faults">
      <header>
        <h2>{counted(faults.length, 'fault is', 'faults are')} on</h2>
        {faults.length > 1 && (
          <button type="button" class="small" onClick={() => turnOff('faults', 'All faults are off.')}>
            Turn all off
          </button>
        )}
      </header>
      <ul>
        {faults.map(({ id, match, operation, effect, calls, waiting }) => {
          const name = operation ? `${match} (${operation})` : match
          return (
            <li key={id}>
              <p>
                <code>{name}</code> <b>{effect}</b>{' '}
                <small>
                  {calls === 0 ? 'no call yet' : counted(calls, 'call')}
                  {waiting > 0 && `, ${waiting} waiting`}
                </small>
              </p>
              <button
                type="button"
                class="small"
                aria-label={`Turn off ${name}`}
                onClick={() => turnOff(`faults/${id}`, `The fault on ${name} is off.`)}
              >
                Turn off
              </button>
            </li>
          )
        })}
      </ul>
    </section>
  )
}
