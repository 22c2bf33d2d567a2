import { type DevtoolsSession, interceptSession } from './devtools'
import type { PageTraffic } from './traffic'

interface PuppeteerSession extends DevtoolsSession {
  connection(): { session(id: string): PuppeteerSession | null } | undefined
}

export interface PuppeteerPage {
  createCDPSession(): Promise<PuppeteerSession>
}

/** Not through Puppeteer's own interception, which gives a request's body only as text. Returns the undo. */
export async function routePuppeteerPage(page: PuppeteerPage, traffic: PageTraffic): Promise<() => Promise<void>> {
  const session = await page.createCDPSession()
  await interceptWithFrames(session, traffic)
  return () => session.detach()
}

/** A frame of another site has its own process, and so its own session. It waits until that is ready. */
async function interceptWithFrames(session: PuppeteerSession, traffic: PageTraffic): Promise<void> {
  async function adopt(frame: PuppeteerSession): Promise<void> {
    await interceptWithFrames(frame, traffic)
    await frame.send('Runtime.runIfWaitingForDebugger')
  }

  session.on('Target.attachedToTarget', ({ sessionId }: { sessionId: string }) => {
    const frame = session.connection()?.session(sessionId)
    // A frame may be gone before it has started.
    if (frame) adopt(frame).catch(() => {})
  })
  await interceptSession(session, traffic, () => true)
  const filter = [{ type: 'iframe' }]
  await session.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: true, flatten: true, filter })
}
