import type { Mode } from '@swetch/client/protocol'
import { type ComponentChildren, createContext, type JSX } from 'preact'
import { useContext, useState } from 'preact/hooks'
import type { EditView } from '../../shared/views'
import { ask } from '../base/server'
import { Notify } from '../parts/notice'
import { type Edited, Editor } from './editor'

const OpenEditor = createContext<(edited: Edited, opener: HTMLElement) => void>(() => {})

const routeOf = ({ file, turn }: Edited): string => `inspector/recordings/${file.id}/response?turn=${turn}`

/** Holds the editor above the views, so that typed text outlives a file that breaks or a server that restarts. */
export function Editing({ mode, children }: { mode?: Mode; children: ComponentChildren }): JSX.Element {
  const notify = useContext(Notify)
  const [opened, setOpened] = useState<{ edited: Edited; opener: HTMLElement; view: EditView }>()

  const open = (edited: Edited, opener: HTMLElement): Promise<void> =>
    ask<EditView>('GET', routeOf(edited)).then(
      (view) => setOpened({ edited, opener, view }),
      (error: Error) => notify({ text: error.message, isBad: true }),
    )
  return (
    <OpenEditor.Provider value={open}>
      {children}
      {opened && (
        <Editor
          key={opened.view.version}
          {...opened.edited}
          route={routeOf(opened.edited)}
          view={opened.view}
          mode={mode}
          onReload={() => open(opened.edited, opened.opener)}
          onClose={() => {
            setOpened(undefined)
            opened.opener.focus()
          }}
        />
      )}
    </OpenEditor.Provider>
  )
}

export function EditButton(edited: Edited): JSX.Element {
  const open = useContext(OpenEditor)
  return (
    <button type="button" aria-haspopup="dialog" onClick={(event) => open(edited, event.currentTarget)}>
      Edit response
    </button>
  )
}
