import type { JSX } from 'preact'
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { RecordResult } from '../../shared/views'
import { ask } from '../base/server'
import { Notify } from './notice'

export function CopyButton({ text, what }: { text: string; what: string }): JSX.Element {
  const notify = useContext(Notify)
  const copy = async (): Promise<void> => {
    const isCopied = await copyText(text)
    notify(isCopied ? { text: 'Copied.' } : { text: 'The browser would not copy. Select the text.', isBad: true })
  }
  return (
    <button type="button" class="small" aria-label={`Copy ${what}`} onClick={copy}>
      Copy
    </button>
  )
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    // Over plain HTTP to another machine there is no clipboard API.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text)
      event.preventDefault()
    }
    document.addEventListener('copy', fill)
    const isCopied = document.execCommand('copy')
    document.removeEventListener('copy', fill)
    return isCopied
  }
}

interface RecordProps {
  label: string
  /** A call's or a recording's route. */
  path: string
  turn?: number
  onRecorded(): void
}

/** The server says what must be confirmed, and sends nothing until it is. */
export function RecordButton({ label, path, turn = 0, onRecorded }: RecordProps): JSX.Element {
  const notify = useContext(Notify)
  const [warnings, setWarnings] = useState<string[]>()
  const [isBusy, setBusy] = useState(false)

  const record = async (isConfirmed: boolean): Promise<void> => {
    if (isBusy) return
    setBusy(true)
    try {
      const result = await ask<RecordResult>('POST', `${path}/record?turn=${turn}${isConfirmed ? '&confirmed=1' : ''}`)
      if ('warnings' in result) return setWarnings(result.warnings)
      notify({ text: result.message, isBad: !result.isSaved })
      onRecorded()
    } catch (error) {
      notify({ text: (error as Error).message, isBad: true })
    } finally {
      setBusy(false)
    }
  }

  return (
    <>
      <button type="button" class="primary" aria-disabled={isBusy} onClick={() => record(false)}>
        {isBusy ? 'Recording…' : label}
      </button>
      {warnings && (
        <Confirmation
          title="Send this request upstream?"
          lines={warnings}
          action="Send and record"
          onClose={(isConfirmed) => {
            setWarnings(undefined)
            if (isConfirmed) void record(true)
          }}
        />
      )}
    </>
  )
}

interface ConfirmationProps {
  title: string
  lines: string[]
  action: string
  onClose(isConfirmed: boolean): void
}

export function Confirmation({ title, lines, action, onClose }: ConfirmationProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => dialog.current?.showModal(), [])

  return (
    <dialog ref={dialog} aria-label={title} onClose={() => onClose(dialog.current?.returnValue === 'yes')}>
      <h2>{title}</h2>
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
      <div class="actions">
        <button type="button" onClick={() => dialog.current?.close()}>
          Cancel
        </button>
        <button type="button" class="danger" onClick={() => dialog.current?.close('yes')}>
          {action}
        </button>
      </div>
    </dialog>
  )
}
