import type { ComponentChildren, JSX } from 'preact'
import { useContext, useState } from 'preact/hooks'
import type { Endpoint, FaultEffect } from '../../shared/views'
import { ask } from '../base/server'
import { FormDialog } from '../parts/form-dialog'
import { Notify } from '../parts/notice'

export function FaultButton({ endpoint }: { endpoint: Endpoint }): JSX.Element {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Simulate a fault
      </button>
      {isOpen && <FaultForm endpoint={endpoint} onClose={() => setOpen(false)} />}
    </>
  )
}

function FaultForm({ endpoint, onClose }: { endpoint: Endpoint; onClose(): void }): JSX.Element {
  const notify = useContext(Notify)
  const [match, setMatch] = useState(endpoint.match)
  const [isOneOperation, setOneOperation] = useState(true)
  const [kind, setKind] = useState<FaultEffect['kind']>('status')
  const [numbers, setNumbers] = useState({ status: '500', slow: '3' })

  const turnOn = async (): Promise<void> => {
    const effect = { kind, status: Number(numbers.status), seconds: Number(numbers.slow) }
    await ask('POST', 'inspector/faults', { match, operation: isOneOperation ? endpoint.operation : undefined, effect })
    notify({ text: 'The fault is on. Turn it off at the top of this page.' })
  }
  const choice = (one: FaultEffect['kind'], label: string, rest: ComponentChildren): JSX.Element => (
    <div class="choice">
      <label>
        <input
          type="radio"
          name="kind"
          checked={kind === one}
          autofocus={one === 'status'}
          onChange={() => setKind(one)}
        />
        {label}
      </label>
      {rest}
    </div>
  )
  const numberField = (one: keyof typeof numbers, label: string): JSX.Element => (
    <input
      inputMode="decimal"
      aria-label={label}
      value={numbers[one]}
      onInput={({ currentTarget: { value } }) => {
        setNumbers({ ...numbers, [one]: value })
        setKind(one)
      }}
    />
  )

  return (
    <FormDialog title="Simulate a fault" class="fault" action="Turn on" onSubmit={turnOn} onClose={onClose}>
      <div>
        <label class="field">
          Requests
          <input
            spellcheck={false}
            aria-describedby="match-hint"
            value={match}
            onInput={(event) => setMatch(event.currentTarget.value)}
          />
        </label>
        <small id="match-hint" class="hint">
          With any query, and in every scope. <code>*</code> stands for any text.
        </small>
      </div>
      {endpoint.operation && (
        <div class="choice">
          <label>
            <input type="checkbox" checked={isOneOperation} onChange={() => setOneOperation(!isOneOperation)} />
            Only the operation <code>{endpoint.operation}</code>
          </label>
        </div>
      )}
      <fieldset>
        <legend>What happens to them</legend>
        {choice('status', 'Fail with status', numberField('status', 'Status'))}
        {choice('reset', 'Break the connection', <small>a network error</small>)}
        {choice('hang', 'Hang', <small>until you turn it off</small>)}
        {choice('slow', 'Slow down by', [numberField('slow', 'Seconds'), 'seconds'])}
      </fieldset>
      <p class="quiet">It stays on until you turn it off or swetch stops, and is never recorded.</p>
    </FormDialog>
  )
}
