import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { counted } from './base/format'
import { type Place, usePlace } from './base/place'
import { CallsView } from './calls/calls-view'
import { useJournal } from './calls/journal'
import { Editing } from './editing/editing'
import { FaultBar } from './faults/fault-bar'
import { ModeSwitch } from './mode-switch'
import { type Notice, NoticeBar, Notify } from './parts/notice'
import { RecordingsView } from './recordings/recordings-view'

export function App(): JSX.Element {
  const [place, select] = usePlace()
  const journal = useJournal()
  const [notice, setNotice] = useState<Notice>()
  const misses = journal.rows.filter(({ outcome }) => outcome === 'miss').length
  const faults = journal.server?.faults ?? []
  const canChange = journal.server?.frozen === false

  useEffect(() => {
    const warning = faults.length > 0 ? `${counted(faults.length, 'fault')} on · ` : ''
    document.title = `${misses > 0 ? `(${misses}) ` : ''}${warning}swetch inspector`
  }, [misses, faults.length])

  const link = (view: Place['view'], label: string): JSX.Element => (
    <a href={`#${view}`} aria-current={place.view === view ? 'page' : undefined}>
      {label}
    </a>
  )
  // Both views stay mounted, so that each keeps its search.
  const propsOf = (view: Place['view']) => ({
    isShown: place.view === view,
    selected: place.view === view ? place.selected : undefined,
    onSelect: select,
    canChange,
  })

  return (
    <Notify.Provider value={setNotice}>
      <header class="top">
        <h1>swetch</h1>
        <nav aria-label="Views">
          {link('calls', 'Calls')}
          {link('recordings', 'Recordings')}
        </nav>
        {journal.server && <ModeSwitch mode={journal.server.mode} frozen={journal.server.frozen} />}
      </header>
      {journal.problem && (
        <p class="banner bad" role="alert">
          {journal.problem} This page reconnects by itself.
        </p>
      )}
      {faults.length > 0 && !journal.problem && <FaultBar faults={faults} />}
      <main>
        <Editing mode={journal.server?.mode}>
          <CallsView {...propsOf('calls')} journal={journal} />
          <RecordingsView {...propsOf('recordings')} />
        </Editing>
      </main>
      <NoticeBar notice={notice} onClose={() => setNotice(undefined)} />
    </Notify.Provider>
  )
}
