import { useEffect, useState } from 'preact/hooks'
import { outside, rangesOf } from '../../shared/id-ranges'
import type { CallRow, KnownCalls, Update } from '../../shared/views'
import { ask, repeat } from '../base/server'

export interface Journal {
  /** In order of arrival. */
  rows: CallRow[]
  /** Missing until swetch has answered once. */
  server?: Omit<Update, 'rows'>
  /** Why the latest update failed. */
  problem?: string
}

/** Milliseconds until the next update. */
const WAITS = { catchingUp: 60, usual: 400, disconnected: 1000 }

/** The page's copy of the server's journal, kept up to date. */
export function useJournal(): Journal {
  const [shown, setShown] = useState<Journal>({ rows: [] })

  useEffect(() => {
    let journal = shown
    return repeat(async () => {
      const newest = newestId(journal)
      try {
        journal = updated(journal, await ask<Update>('POST', 'inspector/updates', knownCalls(journal)))
      } catch (error) {
        journal = { ...journal, problem: (error as Error).message }
      }
      setShown(journal)
      if (journal.problem) return WAITS.disconnected
      // The page catches up quickly only while no new calls arrive, so that it does not slow the app's requests.
      return journal.server?.hasMore && newestId(journal) === newest ? WAITS.catchingUp : WAITS.usual
    })
  }, [])
  return shown
}

const newestId = ({ server }: Journal): number | undefined => server?.ids.at(-1)?.[1]

function knownCalls({ rows, server }: Journal): KnownCalls {
  const finished = rows.filter(({ outcome }) => outcome !== 'pending')
  return { instance: server?.instance, finished: rangesOf(finished.map(({ id }) => id)) }
}

/** The same object where nothing has changed, so that an idle page draws nothing. */
function updated(journal: Journal, { rows: fresh, ...server }: Update): Journal {
  const gone = server.instance === journal.server?.instance ? outside(journal.rows, server.ids) : journal.rows
  if (gone.length + fresh.length === 0) {
    const isSame = !journal.problem && JSON.stringify(server) === JSON.stringify(journal.server)
    return isSame ? journal : { rows: journal.rows, server }
  }

  const outdated = new Set([...gone, ...fresh].map(({ id }) => id))
  const rows = [...journal.rows.filter(({ id }) => !outdated.has(id)), ...fresh]
  return { rows: rows.sort((left, right) => left.id - right.id), server }
}
