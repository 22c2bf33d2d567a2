import { basename, dirname, join, relative, sep } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { displayPath } from '@swetch/core/base'
import { type FreshMark, type PlainRequest, withText } from '@swetch/core/content'
import { type Library, USUAL_NAME } from '@swetch/core/library'
import { maskSavedRequest } from '@swetch/core/matching'
import { Masker, PLACEHOLDER } from '@swetch/core/secrets'
import type { SecretScanner } from './secret-scanner'
import { rootOf } from './survey'

/** Where a recording belongs under the current rules. */
export interface Placement {
  target: string
  /** The same for two files that would answer the same request in the same scope. */
  key: string
}

const DUMMY = 'swetch-dummy-1'

/** Works out where files belong, and how to name them in a report without giving a secret away. */
export class Placements {
  constructor(
    private readonly library: Library,
    private readonly scanner: SecretScanner,
  ) {}

  /** Every saved header and digest counts toward the key, since the app may have set `match` in code. */
  async place(path: string, request: PlainRequest, fresh: FreshMark[] = []): Promise<Placement> {
    const { settings, identifier, secrets } = this.library
    const root = rootOf(settings.dataDirectory, path)
    const masker = new Masker(secrets, 'request')
    const literal = await identifier.identifyMasked(maskSavedRequest(masker, request, settings.limits), masker)
    const identity = await identifier.withFresh(literal, fresh)
    const name =
      identity.name !== basename(path) && (await this.mayBeNamedForSecret(path, request))
        ? basename(path)
        : identity.name
    const folder = (await identifier.holdsInAnyFolder(identity)) ? '' : identity.folder
    // Files that `match.fresh` gives one key are replayed together, in order, and each keeps its own name.
    const isOneOfSeveral = !isDeepStrictEqual(identity.fresh, fresh) && identity.fresh.length > 0
    return {
      target: isOneOfSeveral ? path : join(root, identity.folder, name),
      key: isOneOfSeveral ? path : join(root, folder, identity.name),
    }
  }

  /** The path as messages show it, with a placeholder for each name in it that holds a secret. */
  show(path: string, target = path): string {
    const { dataDirectory } = this.library.settings
    const names = relative(dataDirectory, path).split(sep)
    const rightNames = relative(dataDirectory, dirname(target)).split(sep)

    // A folder's name is lower-cased and shortened, which can hide a secret from the scanner. So also check whether the
    // URL is masked at that position.
    const isMaskedInUrl = (name: string, index: number): boolean =>
      index < names.length - 1 &&
      !!rightNames[index]?.includes(PLACEHOLDER.toLowerCase()) &&
      !name.includes(PLACEHOLDER.toLowerCase()) &&
      names[index - 1] === rightNames[index - 1]
    const shown = names.map((name, index) =>
      isMaskedInUrl(name, index) || this.scanner.isInName(name) ? PLACEHOLDER : name,
    )
    return displayPath(join(dataDirectory, ...shown))
  }

  /**
   * A file of format version 1 may be named for a secret that was masked in it later, and that no rule finds.
   * The app sends the real value and finds the file by that name, so the name must stay.
   */
  private async mayBeNamedForSecret(path: string, request: PlainRequest): Promise<boolean> {
    const { settings, identifier } = this.library
    if (settings.getRequestHash || !USUAL_NAME.test(basename(path))) return false
    return holdsDummy((await identifier.identifyStored(withDummies(request))).masked)
  }
}

const withDummies = (request: PlainRequest): PlainRequest =>
  withText(request, (text) => text.replace(/REDACTED(?![_-][\da-f]{6})/g, DUMMY))

function holdsDummy({ url, headers, body = Buffer.alloc(0) }: PlainRequest): boolean {
  return [url, ...Object.values(headers), body].some((part) => part.includes(DUMMY))
}
