import { displayPath } from '@swetch/core/base'
import { shorten } from '@swetch/core/content'
import type { Library, StoredRecording } from '@swetch/core/library'
import { canonicalize } from '@swetch/core/matching'
import { Masker, maskUrl } from '@swetch/core/secrets'
import { scopeOf } from './survey'

/** A recording as reports show it. A file of swetch 3 or of `serializeResponse` has no method and no URL. */
export interface Outline {
  file: string
  scope?: string
  method?: string
  /** Masked. */
  url?: string
  operation?: string
}

export function outlineOf({ settings, secrets }: Library, recording: StoredRecording): Outline {
  const { dataDirectory, limits } = settings
  const { path, request } = recording
  return {
    file: displayPath(path),
    scope: scopeOf(dataDirectory, recording),
    method: request?.method,
    url: request && maskUrl(new Masker(secrets, 'request'), request.url, limits.jsonDepth),
    operation: (request && canonicalize(request, limits.jsonDepth).operations.join(', ')) || undefined,
  }
}

export function describeOutline({ file, scope, method, url, operation }: Outline): string {
  const request = url ? `${method} ${shorten(url, 200)}` : file
  return [request, operation && `(${operation})`, scope && `[${scope}]`].filter(Boolean).join(' ')
}
