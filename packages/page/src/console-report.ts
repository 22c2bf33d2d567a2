import { CALL_HEADER, FAILURE_HEADER, OUTCOME_HEADER } from '@swetch/client/protocol'

/** Shows a miss, or one of swetch's own errors, in the console. Any other answer is passed over. */
export async function reportAnswer(
  inspector: string,
  headers: Headers,
  text: () => Promise<string> | string,
): Promise<void> {
  const outcome = headers.get(OUTCOME_HEADER)
  // A network failure is the upstream's own doing, and the app is told of it.
  if ((outcome !== 'miss' && outcome !== 'error') || headers.has(FAILURE_HEADER)) return

  const call = headers.get(CALL_HEADER)
  let message = outcome === 'miss' ? 'A request has no recording.' : 'A request was not answered.'
  try {
    message = JSON.parse(await text()).errors[0].message
  } catch {
    // The answer to a HEAD has no body, and an aborted one cannot be read.
  }
  show(message, `${inspector}#calls${call ? `/${call}` : ''}`)
}

/** Throws the error again. XMLHttpRequest and EventSource have no way to give the app its message. */
export function reportServerDown(error: unknown): never {
  const { code, message } = Object(error)
  if (code === 'SWETCH_SERVER_DOWN') console.error('%s', message)
  throw error
}

/** A page cannot read the answer to a handshake, so this can only say where the reason is. */
export function reportSocket(inspector: string, socket: WebSocket): void {
  let hasOpened = false
  let isGivenUp = false
  const { close } = socket
  socket.close = (...values): void => {
    isGivenUp = true
    close.apply(socket, values)
  }

  socket.addEventListener('open', () => {
    hasOpened = true
  })
  socket.addEventListener('close', ({ reason }) => {
    // The query may hold a token.
    const name = `The WebSocket to ${socket.url.split('?')[0]}`
    if (!hasOpened && !isGivenUp) show(`${name} did not open. It may have no recording.`, `${inspector}#calls`)
    else if (reason.startsWith('swetch: '))
      show(`${name} was closed: ${reason.replace('swetch: ', '')}`, `${inspector}#calls`)
  })
}

function show(message: string, link: string): void {
  // With a format of its own, so that a `%c` in a URL stays text.
  console.error('%s', `swetch: ${message}\nSee it in the inspector: ${link}`)
}
