import { PassThrough } from 'node:stream'
import type { BrowserContext, WebSocketRoute } from '@playwright/test'
import { nextTurn } from '@swetch/core/base'
import { type Message, type RequestHeaders, WEBSOCKET } from '@swetch/core/content'
import { BROKEN_SOCKET, closeReasonOf, FAULT_CODE } from '@swetch/core/exchange'
import type { PageTraffic } from './traffic'

/** Records or replays a WebSocket that Playwright has taken from a page. */
export async function routeSocket(route: WebSocketRoute, context: BrowserContext, traffic: PageTraffic): Promise<void> {
  const url = route.url().replace(/^ws/, 'http')
  // Older releases of Playwright do not tell the subprotocols.
  const protocols = route.protocols?.().join(', ')
  const headers: RequestHeaders = protocols ? { 'sec-websocket-protocol': protocols } : {}
  if (traffic.leavesSocketAlone({ method: WEBSOCKET, url, headers })) return void route.connectToServer()

  const messages = new PassThrough({ objectMode: true })
  const say = (message: Message): void => void (messages.writable && messages.write(message))
  route.onMessage((data) => say({ kind: typeof data === 'string' ? 'text' : 'binary', bytes: Buffer.from(data) }))
  route.onClose((code, reason = '') => {
    say({ kind: 'end', code, bytes: Buffer.from(reason) })
    messages.end()
    void route.close({ code, reason }).catch(() => {})
  })

  const cookie = (await context.cookies(url)).map(({ name, value }) => `${name}=${value}`).join('; ')
  const answer = await traffic.converse(
    { method: WEBSOCKET, url, headers: { ...headers, ...(cookie && { cookie }) } },
    messages,
  )
  if (answer.messages) return void sendToPage(route, answer.messages).finally(() => messages.end())

  // A page learns nothing of why a handshake failed.
  if (!Buffer.isBuffer(answer.body)) answer.body.cancel()
  messages.end()
  await route.close({ code: BROKEN_SOCKET })
}

async function sendToPage(route: WebSocketRoute, messages: AsyncIterable<Message>): Promise<void> {
  // The page's socket opens once its handler has returned.
  await nextTurn()
  try {
    for await (const { kind, bytes, code } of messages) {
      if (kind === 'end') await route.close({ code, reason: bytes.toString() })
      else route.send(kind === 'text' ? bytes.toString() : bytes)
    }
  } catch (error) {
    // The page may have closed already.
    await route.close({ code: FAULT_CODE, reason: closeReasonOf(error) }).catch(() => {})
  }
}
