import type { Mode } from '@swetch/client/protocol'
import type { JSX } from 'preact'
import { useContext, useRef, useState } from 'preact/hooks'
import type { EditResult, EditView, FileLink } from '../../shared/views'
import { ask, type Refusal } from '../base/server'
import { FormDialog } from '../parts/form-dialog'
import { Notify } from '../parts/notice'

/** One response of a file, and who is to be told when it has been saved. */
export interface Edited {
  file: FileLink
  turn: number
  onSaved(): void
}

interface Props extends Edited {
  route: string
  view: EditView
  mode?: Mode
  onReload(): void
  onClose(): void
}

export function Editor({ file, turn, route, view, mode, onSaved, onReload, onClose }: Props): JSX.Element {
  const notify = useContext(Notify)
  const bodyField = useRef<HTMLTextAreaElement>(null)
  // A text field turns every line ending into \n, which is no change of the user's.
  const saved = { status: String(view.status), headers: view.headers, body: view.body?.replace(/\r\n?/g, '\n') }
  const [typed, setTyped] = useState(saved)

  const changed = (name: keyof typeof saved): string | undefined =>
    typed[name] === saved[name] ? undefined : typed[name]
  const hasChanges = (changed('status') ?? changed('headers') ?? changed('body')) !== undefined
  const bind = (name: keyof typeof saved) => ({
    value: typed[name],
    spellcheck: false,
    onInput: ({ currentTarget: { value } }: { currentTarget: { value: string } }) =>
      setTyped((old) => ({ ...old, [name]: value })),
  })

  const save = async (): Promise<void> => {
    if (!hasChanges) return
    const status = changed('status') === undefined ? undefined : Number(typed.status)
    const edit = { version: view.version, status, headers: changed('headers'), body: changed('body') }
    try {
      notify({ text: savedNotice(await ask<EditResult>('PUT', route, edit), mode, turn) })
      onSaved()
    } catch (error) {
      if (bodyField.current) selectMistake(bodyField.current, (error as Error).message)
      throw error
    }
  }
  const remedyFor = ({ code }: Refusal): JSX.Element | false =>
    code === 'SWETCH_EDIT_CONFLICT' && (
      <p>
        Copy what you want to keep, and then{' '}
        <button type="button" class="small" onClick={onReload}>
          Load the new version
        </button>
      </p>
    )

  return (
    <FormDialog
      title={view.responses > 1 ? `Edit response ${turn + 1} of ${view.responses}` : 'Edit the response'}
      class="editor"
      action="Save"
      hasChanges={hasChanges}
      onSubmit={save}
      onClose={onClose}
      remedyFor={remedyFor}
    >
      <p class="path quiet">{file.path}</p>
      <div class="head">
        <label class="field">
          Status <input inputMode="numeric" autocomplete="off" {...bind('status')} />
        </label>
        <label class="field">
          Headers <textarea rows={3} wrap="off" placeholder="name: value" {...bind('headers')} />
        </label>
      </div>
      {view.body === undefined ? (
        <p class="quiet">The body is binary or over 1 MiB, so it stays as it is. To change it, replace its file.</p>
      ) : (
        <label class="field body">
          Body <textarea ref={bodyField} rows={16} autofocus {...bind('body')} />
        </label>
      )}
    </FormDialog>
  )
}

function savedNotice({ isMasked, isNext }: EditResult, mode: Mode | undefined, turn: number): string {
  const whenGiven = (): string => {
    if (mode === 'record') return 'Switch to replay, or the next request will record over it.'
    if (mode === 'live') return 'Switch to replay for the app to get it.'
    return isNext ? 'The next request gets it.' : `The app gets it when response ${turn + 1} is due.`
  }
  return `Saved${isMasked ? ', with its secrets masked' : ''}. ${whenGiven()}`
}

/** Puts the cursor at the line and column that a refusal names. */
function selectMistake(field: HTMLTextAreaElement, message: string): void {
  const [, line, column] = /line (\d+), column (\d+)/.exec(message)?.map(Number) ?? []
  if (!line || !column) return

  const linesBefore = field.value.split('\n').slice(0, line - 1)
  const offset = linesBefore.reduce((sum, { length }) => sum + length + 1, column - 1)
  // A browser scrolls to the cursor only as the field takes the focus.
  field.blur()
  field.setSelectionRange(offset, offset)
  field.focus()
}
