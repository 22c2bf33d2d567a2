import { once } from 'node:events'
import { createServer } from 'node:http'

/** Serves on loopback: on `port`, or on a free one where that is 0 or taken. */
export async function listen(port, handle) {
  const listener = createServer(handle)
  const listenOn = (port) => once(listener.listen(port, '127.0.0.1'), 'listening')
  await listenOn(port).catch(() => listenOn(0))

  return {
    url: `http://127.0.0.1:${listener.address().port}`,
    close: () => new Promise((resolve) => listener.close(resolve).closeAllConnections()),
  }
}
