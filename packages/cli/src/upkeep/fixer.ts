import { isDeepStrictEqual } from 'node:util'
import { isObstructed, isTaken, type Library, readRecording } from '@swetch/core/library'
import { withProgress } from '../report/progress'
import type { Audit, Audited } from './audit'

export interface Fix {
  action: 'masked' | 'renamed' | 'removed'
  file: string
  /** Its new path, where it was renamed. */
  to?: string
}

/** Fixes what an audit found, wherever that is possible without losing a recording. */
export class Fixer {
  private readonly fixes: Fix[] = []
  private readonly library: Library

  constructor(private readonly audit: Audit) {
    this.library = audit.library
  }

  async fix(): Promise<Fix[]> {
    const { orphans, placements, recordings } = this.audit
    for (const path of orphans) {
      await this.library.removeBodyFile(path)
      this.fixes.push({ action: 'removed', file: placements.show(path) })
    }

    // Find the copies before masking, which can make two different requests look the same.
    const copies = new Set(recordings.filter(isCopy))
    const leaking = recordings.filter(({ secrets }) => secrets.length > 0)
    for (const recording of withProgress('Masking', leaking)) {
      const leaksInBody = recording.secrets.some((place) => place.includes(' body'))
      await this.library.rewrite(recording.path, recording.path, leaksInBody)
      this.fixes.push({ action: 'masked', file: recording.file })
    }

    for (const { path, file } of copies) {
      await this.library.remove(path)
      this.fixes.push({ action: 'removed', file })
    }

    await this.rename(recordings.filter((recording) => !copies.has(recording) && this.shouldMove(recording)))
    return this.fixes
  }

  private shouldMove({ path, target, rival, hasSecretName }: Audited): boolean {
    return path !== target && (!rival || hasSecretName) && !isObstructed(this.library.settings.dataDirectory, target)
  }

  private async rename(movers: Audited[]): Promise<void> {
    const targets = new Set(movers.map(({ target }) => target))
    const waiting = new Map<Audited, string>()

    // First move each file that occupies another's target to a spare name, since two files may have to swap.
    for (const mover of movers) {
      const { path } = mover
      waiting.set(mover, targets.has(path) ? await this.move(path, spareNameFor(path)) : path)
    }
    // If two files have the same key, the one that replay currently uses gets the name.
    const ordered = [...waiting].sort(([left], [right]) => Number(!!left.rival) - Number(!!right.rival))
    for (const [{ path, file, target, hasSecretName }, current] of withProgress('Renaming', ordered)) {
      let to = current
      if (!isTaken(target)) to = await this.move(current, target)
      else if (hasSecretName) to = await this.move(current, spareNameFor(target))
      if (to !== path) this.fixes.push({ action: 'renamed', file, to: this.audit.placements.show(to) })
    }
  }

  private async move(from: string, to: string): Promise<string> {
    await this.library.move(from, to)
    return to
  }
}

/**
 * Whether a file is an exact copy of its rival. Equal keys are not enough, since the app may run with other rules. A
 * correctly named file never counts as a copy, because replay may find it by name whatever it contains.
 */
function isCopy({ path, target, rival }: Audited): boolean {
  if (!rival || path === target) return false
  const contentOf = (file: string): unknown => {
    const { path: _, bodyFiles, scope, ...content } = readRecording(file, { acceptsAnyText: true })
    return content
  }
  return isDeepStrictEqual(contentOf(path), contentOf(rival.path))
}

function spareNameFor(path: string): string {
  for (let number = 2; ; number++) {
    const spare = path.replace(/\.json$/, `-${number}.json`)
    if (!isTaken(spare)) return spare
  }
}
