import { MODES, type Mode } from '@swetch/client/protocol'
import type { JSX } from 'preact'
import { useContext } from 'preact/hooks'
import { ask } from './base/server'
import { Notify } from './parts/notice'

const MEANINGS: Record<Mode, string> = {
  replay: 'Serves recordings, and never asks the upstream.',
  record: 'Asks the upstream, and replaces recordings.',
  auto: 'Serves recordings, and records what is missing.',
  live: 'Asks the upstream, and saves nothing.',
}

/** Buttons, not radios: arrow keys would switch the server through every mode on the way. */
export function ModeSwitch({ mode, frozen }: { mode: Mode; frozen: boolean }): JSX.Element {
  const notify = useContext(Notify)
  if (frozen) return <p class="mode frozen">Frozen: replay only</p>

  const choose = (chosen: Mode): Promise<void> =>
    ask('PUT', 'mode', { mode: chosen }).then(
      () => notify({ text: `The mode is ${chosen}. ${MEANINGS[chosen]}` }),
      (error: Error) => notify({ text: error.message, isBad: true }),
    )
  return (
    <fieldset class="mode" aria-label="Mode">
      {MODES.map((one) => (
        <button
          key={one}
          type="button"
          class={one}
          title={MEANINGS[one]}
          aria-pressed={one === mode}
          onClick={() => choose(one)}
        >
          {one}
        </button>
      ))}
    </fieldset>
  )
}
