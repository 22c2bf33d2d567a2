import { type StoredRecording, scopeRoot } from '@swetch/core/library'
import { compileUrlPattern, type Settings } from '@swetch/core/options'
import { rootOf } from './survey'

/** The flags that narrow a command down. */
export interface Selection {
  url?: string[]
  scope?: string
}

export function compileUrlFilter(patterns: string[] = []): (url: string | undefined) => boolean {
  const tests = patterns.map(compileUrlPattern)
  return (url) => tests.length === 0 || (url !== undefined && tests.some((covers) => covers(url)))
}

export function compileSelection(
  { dataDirectory }: Settings,
  { url, scope }: Selection,
): (recording: StoredRecording) => boolean {
  const covers = compileUrlFilter(url)
  const root = scope && scopeRoot(dataDirectory, scope)
  return ({ path, request }) => (!root || rootOf(dataDirectory, path) === root) && covers(request?.url)
}
