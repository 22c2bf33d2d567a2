import { boundedMap } from '../base/bounded-map'
import { settlesWithin, sleep } from '../base/clock'
import { NextEvent } from '../base/next-event'
import type { Message } from '../content/conversation'
import { WEBSOCKET } from '../content/transcript'
import type { Answer, EngineRequest } from '../exchange/exchange'

/** Milliseconds for the app to ask for its WebSocket, and then for the upstream to answer the probe on it. */
const [TIME_TO_ASK, TIME_TO_ANSWER] = [1000, 5000]
/** Milliseconds by which the probe's answer goes ahead of the poll's, which travels on another connection. */
const HEAD_START = 100

interface Session {
  state: 'polling' | 'probing' | 'probed'
  hasPolled: boolean
  change: NextEvent
}

/**
 * Engine.IO, the transport of Socket.IO, starts by polling, probes a WebSocket at the same time, and sends each message
 * by whichever is ready. That race would end differently in each run. The app sends nothing of its own until its first
 * poll is answered, so that poll is held until the probe has been answered, and every message then takes the WebSocket.
 */
export class SocketUpgrades {
  private readonly sessions = boundedMap<string, Session>(1000)

  /** `mayUpgrade` is false where no WebSocket can follow, which saves the wait for one. */
  async inOrder(request: EngineRequest, mayUpgrade: () => boolean, answer: () => Promise<Answer>): Promise<Answer> {
    const session = this.sessionOf(request.url)
    if (session && request.method === WEBSOCKET) return probe(session, answer)
    if (session && request.method === 'GET' && !session.hasPolled) {
      session.hasPolled = true
      if (mayUpgrade()) await untilProbed(session)
    }
    return answer()
  }

  private sessionOf(url: string): Session | undefined {
    const id = new URL(url).searchParams.get('sid')
    if (!id) return undefined
    const session = this.sessions.get(id) ?? { state: 'polling', hasPolled: false, change: new NextEvent() }
    this.sessions.set(id, session)
    return session
  }
}

async function untilProbed(session: Session): Promise<void> {
  if (session.state === 'polling') await settlesWithin(TIME_TO_ASK, session.change.wait())
  if (session.state === 'probing') await settlesWithin(TIME_TO_ANSWER, session.change.wait())
  if (session.state === 'probed') await sleep(HEAD_START)
}

async function probe(session: Session, open: () => Promise<Answer>): Promise<Answer> {
  const enter = (state: Session['state']): void => {
    session.state = state
    session.change.announce()
  }
  async function* watched(messages: AsyncIterable<Message>): AsyncGenerator<Message> {
    for await (const message of messages) {
      enter('probed')
      yield message
    }
  }

  enter('probing')
  const answer = await open()
  if (answer.messages) return { ...answer, messages: watched(answer.messages) }
  enter('probed')
  return answer
}
