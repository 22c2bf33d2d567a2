import type { ComponentChildren, JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Refusal } from '../base/server'

interface Props {
  title: string
  class?: string
  /** The label of the button that submits the form. */
  action: string
  /** Whether closing would lose what the user has typed. */
  hasChanges?: boolean
  /** The dialog closes when this resolves. If it rejects, the dialog stays open and shows why. */
  onSubmit(): Promise<void>
  onClose(): void
  /** Offers a way out of a refusal, below its message. */
  remedyFor?(refusal: Refusal): ComponentChildren
  children: ComponentChildren
}

/** A modal form. The browser keeps the focus inside it, and gives the focus back when it closes. */
export function FormDialog(props: Props): JSX.Element {
  const { title, action, hasChanges, onSubmit, onClose, remedyFor } = props
  const dialog = useRef<HTMLDialogElement>(null)
  const [refusal, setRefusal] = useState<Refusal>()
  const [isBusy, setBusy] = useState(false)
  const [isWarned, setWarned] = useState(false)
  useLayoutEffect(() => dialog.current?.showModal(), [])

  const submit = async (event: Event): Promise<void> => {
    event.preventDefault()
    if (isBusy) return
    setBusy(true)
    setRefusal(undefined)
    await onSubmit().then(() => dialog.current?.close(), setRefusal)
    setBusy(false)
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void submit(event)
    if (event.key !== 'Escape' || !hasChanges || isWarned) return
    event.preventDefault()
    setWarned(true)
  }

  return (
    <dialog ref={dialog} class={props.class} aria-label={title} onClose={onClose} onKeyDown={onKeyDown}>
      <form noValidate onSubmit={submit} onInput={() => setWarned(false)}>
        <h2>{title}</h2>
        {props.children}
        {refusal && (
          <div class="callout bad" role="alert">
            {refusal.message} {remedyFor?.(refusal)}
          </div>
        )}
        {isWarned && (
          <p class="callout" role="alert">
            Your changes are not saved. Press Esc again to discard them.
          </p>
        )}
        <div class="actions">
          <button type="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button type="submit" class="primary" aria-disabled={isBusy} aria-keyshortcuts="Control+Enter Meta+Enter">
            {action}
          </button>
        </div>
      </form>
    </dialog>
  )
}
