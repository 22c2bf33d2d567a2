import { createContext, type JSX } from 'preact'
import { useEffect } from 'preact/hooks'

/** How an action went. A bad one stays until it is dismissed. */
export interface Notice {
  text: string
  isBad?: boolean
}

const SHOWN_FOR = 6000

export const Notify = createContext<(notice: Notice) => void>(() => {})

export function NoticeBar({ notice, onClose }: { notice?: Notice; onClose(): void }): JSX.Element {
  useEffect(() => {
    if (!notice || notice.isBad) return
    const timer = setTimeout(onClose, SHOWN_FOR)
    return () => clearTimeout(timer)
  }, [notice])

  return (
    <div role="status">
      {notice && (
        <div class={`notice ${notice.isBad ? 'bad' : ''}`}>
          <p>{notice.text}</p>
          <button type="button" onClick={onClose}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  )
}
