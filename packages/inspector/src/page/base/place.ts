import { useEffect, useState } from 'preact/hooks'

/** Where the user is. The address holds it, as in `#calls/12`, so that a reload and the Back button keep it. */
export interface Place {
  view: 'calls' | 'recordings'
  selected?: string
}

function currentPlace(): Place {
  const [, view, selected] = /^#(\w+)(?:\/(\w+))?$/.exec(location.hash) ?? []
  return { view: view === 'recordings' ? view : 'calls', selected }
}

export function usePlace(): [Place, select: (id?: string) => void] {
  const [place, setPlace] = useState(currentPlace)

  useEffect(() => {
    const follow = (): void => setPlace(currentPlace())
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [])

  const select = (selected?: string): void => {
    history.replaceState(null, '', `#${place.view}${selected ? `/${selected}` : ''}`)
    setPlace({ view: place.view, selected })
  }
  return [place, select]
}
