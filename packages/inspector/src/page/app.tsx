import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { type Place, usePlace } from './base/place'
import { CallsView } from './calls/calls-view'
import { useJournal } from './calls/journal'
import { ModeSwitch } from './mode-switch'
import { type Notice, NoticeBar, Notify } from './parts/notice'
import { RecordingsView } from './recordings/recordings-view'

export function App(): JSX.Element {
  const [place, select] = usePlace()
  const journal = useJournal()
  const [notice, setNotice] = useState<Notice>()
  const misses = journal.rows.filter(({ outcome }) => outcome === 'miss').length
  const canChange = journal.server?.frozen === false

  useEffect(() => {
    document.title = `${misses > 0 ? `(${misses}) ` : ''}swetch inspector`
  }, [misses])

  const link = (view: Place['view'], label: string): JSX.Element => (
    <a href={`#${view}`} aria-current={place.view === view ? 'page' : undefined}>
      {label}
    </a>
  )
  // Both stay mounted, so that each keeps its search.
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
      <main>
        <CallsView {...propsOf('calls')} journal={journal} />
        <RecordingsView {...propsOf('recordings')} />
      </main>
      <NoticeBar notice={notice} onClose={() => setNotice(undefined)} />
    </Notify.Provider>
  )
}
