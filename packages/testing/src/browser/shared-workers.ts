import type { Browser } from '@playwright/test'
import { type DevtoolsSession, interceptSession } from './devtools'
import type { PageTraffic } from './traffic'

interface TargetInfo {
  type: string
  browserContextId?: string
}

async function targetOf(session: DevtoolsSession, targetId?: string): Promise<TargetInfo> {
  return ((await session.send('Target.getTargetInfo', { targetId })) as { targetInfo: TargetInfo }).targetInfo
}

/**
 * Intercepts the requests of the shared workers and service workers in a page's context. They belong to no page, so
 * only a session with the whole browser sees them. There, a request's frame is the worker that made it.
 */
export async function interceptWorkers(
  browser: Browser,
  page: DevtoolsSession,
  traffic: PageTraffic,
): Promise<DevtoolsSession> {
  const session = (await browser.newBrowserCDPSession()) as unknown as DevtoolsSession
  const { browserContextId } = await targetOf(page)
  const isOwnWorker = (target: TargetInfo): boolean =>
    /^(shared|service)_worker$/.test(target.type) && target.browserContextId === browserContextId

  // Most frames are no target of their own.
  await interceptSession(session, traffic, ({ frameId }) => targetOf(session, frameId).then(isOwnWorker, () => false))
  return session
}
