import { TOKEN_HEADER } from '@swetch/client/protocol'
import { useEffect, useState } from 'preact/hooks'

const token = new URLSearchParams(location.search).get('token')

/** An error that swetch answered with. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message)
  }
}

/** Asks a route below `/__swetch/`. Rejects with words that are fit to show. */
export async function ask<Answer>(method: string, path: string, body?: object): Promise<Answer> {
  const response = await fetch(`/__swetch/${path}`, {
    method,
    headers: token ? { [TOKEN_HEADER]: token } : {},
    body: body && JSON.stringify(body),
  }).catch(() => Promise.reject(new Error('swetch does not answer. Is it still running?')))

  const answer = await response.json().catch(() => undefined)
  if (response.ok && answer) return answer
  const { message = `swetch answered ${response.status}.`, code } = answer?.errors?.[0] ?? {}
  throw new Refusal(message, code)
}

/** The latest answer from a route. It asks again when `version` changes, and keeps the old answer meanwhile. */
export function useAnswer<Answer>(path: string, version: string): { answer?: Answer; problem?: string } {
  const [state, setState] = useState<{ answer?: Answer; problem?: string }>({})

  useEffect(() => {
    let isCurrent = true
    ask<Answer>('GET', path).then(
      (answer) => isCurrent && setState({ answer }),
      (error: Error) => isCurrent && setState({ problem: error.message }),
    )
    return () => {
      isCurrent = false
    }
  }, [path, version])
  return state
}

/** Runs `step` again and again while the page is visible. It resolves to the wait before the next, in milliseconds. */
export function repeat(step: () => Promise<number>): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  let isBusy = false
  let isStopped = false

  const run = async (): Promise<void> => {
    clearTimeout(timer)
    if (isBusy || isStopped || document.hidden) return
    isBusy = true
    const wait = await step()
    isBusy = false
    timer = setTimeout(run, wait)
  }
  document.addEventListener('visibilitychange', run)
  void run()

  return () => {
    isStopped = true
    document.removeEventListener('visibilitychange', run)
  }
}
