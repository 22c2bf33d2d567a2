import { displayPath } from '@swetch/core/base'
import { digest, isConversation } from '@swetch/core/content'
import type { Library } from '@swetch/core/library'
import type { Credentials } from './credentials'
import { type Outline, outlineOf } from './outline'
import { Reads } from './reads'
import { compileSelection, type Selection } from './selection'
import { BROKEN, NO_REQUEST, rootOf, Survey } from './survey'

export type Skipped = Outline & { reason: string }

export interface CheckPlan {
  /** Paths, grouped by request: one that many scopes hold is sent once. */
  groups: string[][]
  skipped: Skipped[]
  /** The folders of the scopes that contain a write. Their other answers may depend on it, so `--update` skips them. */
  writingScopes: Set<string>
}

/** Decides which recordings are sent. */
export function planCheck(
  library: Library,
  credentials: Credentials,
  options: Selection & { also?: string[] },
): CheckPlan {
  const { settings } = library
  const survey = new Survey(settings)
  const isSelected = compileSelection(settings, options)
  const also = options.also?.map((method) => method.toUpperCase()) ?? []
  const reads = new Reads(settings.limits.jsonDepth)
  for (const { request } of survey.recordings('Reading')) if (request) reads.learnFrom(request)

  const groups = new Map<string, string[]>()
  const skipped: Skipped[] = []
  const writingScopes = new Set<string>()
  for (const recording of survey.recordings('Choosing')) {
    const { request, path } = recording
    const doubt = request && !also.includes(request.method) && reads.doubtAbout(request)
    const root = rootOf(settings.dataDirectory, path)
    if (doubt && root !== settings.dataDirectory) writingScopes.add(root)
    if (!isSelected(recording)) continue

    if (request && isConversation(request.method)) {
      skipped.push({ ...outlineOf(library, recording), reason: 'a conversation, which only the app can hold' })
      continue
    }

    const sendable = doubt ? `${doubt} (--also ${request.method} sends it)` : request && credentials.fill(request)

    if (typeof sendable === 'object') {
      const key = digest(JSON.stringify({ ...sendable, body: digest(sendable.body ?? '') }))
      groups.set(key, [...(groups.get(key) ?? []), path])
    } else {
      const reason = sendable ?? NO_REQUEST
      skipped.push({ ...outlineOf(library, recording), reason })
    }
  }

  for (const { path } of survey.broken) skipped.push({ file: displayPath(path), reason: BROKEN })
  credentials.refuseSharing()
  return { groups: [...groups.values()], skipped, writingScopes }
}
