import { basename, dirname, join, relative, sep } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { displayPath } from '@swetch/core/base'
import { type PlainRequest, rewriteBytes } from '@swetch/core/content'
import { Identifier } from '@swetch/core/matching'
import type { Settings } from '@swetch/core/options'
import { PLACEHOLDER, Secrets } from '@swetch/core/secrets'
import type { SecretScanner } from './secret-scanner'
import { rootOf, USUAL_NAME } from './survey'

/** Where a recording belongs under today's rules. */
export interface Placement {
  target: string
  /** The same for two files that would answer the same request in the same scope. */
  key: string
}

const DUMMY = 'swetch-dummy-1'

/** Works out where files belong, and how to name them in a report without giving a secret away. */
export class Placer {
  readonly identifier: Identifier

  constructor(
    private readonly settings: Settings,
    private readonly scanner: SecretScanner,
  ) {
    this.identifier = new Identifier(settings, scanner.secrets)
  }

  async place(path: string, request: PlainRequest): Promise<Placement> {
    const root = rootOf(this.settings.dataDirectory, path)
    const identity = await this.identifier.identifyStored(request)
    const name = identity.name === basename(path) ? identity.name : await this.nameFor(path, request, identity.name)
    const folder = (await this.identifier.holdsInAnyFolder(identity)) ? '' : identity.folder
    return { target: join(root, identity.folder, name), key: join(root, folder, identity.name) }
  }

  /** The path as messages show it, with a placeholder for each name in it that holds a secret. */
  show(path: string, target = path): string {
    const { dataDirectory } = this.settings
    const names = relative(dataDirectory, path).split(sep)
    const rightNames = relative(dataDirectory, dirname(target)).split(sep)

    // A name is in lower case and cut short, so the surest sign is that the URL is masked in that place.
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
   * A value that is a secret only for having been seen elsewhere is not masked in a replay, and an app that has it
   * of its own finds the file by the name that the unmasked value gives. So that name must stay.
   */
  private async nameFor(path: string, request: PlainRequest, maskedName: string): Promise<string> {
    if (this.settings.getRequestHash) return maskedName

    const byRulesAlone = new Identifier(this.settings, new Secrets(this.settings.secrets))
    const { name, masked } = await byRulesAlone.identifyStored(request)
    const mayBeSuchName = USUAL_NAME.test(basename(path)) && isDeepStrictEqual(masked, request)
    return mayBeSuchName && holdsDummy(byRulesAlone.mask(withDummies(request))) ? basename(path) : name
  }
}

function withDummies({ method, url, headers, body }: PlainRequest): PlainRequest {
  const fill = (text: string): string => text.replace(/REDACTED(?!-[\da-f]{16})/g, DUMMY)
  return {
    method,
    url: fill(url),
    headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, fill(value)])),
    body: body && rewriteBytes(body, fill),
  }
}

function holdsDummy({ url, headers, body = Buffer.alloc(0) }: PlainRequest): boolean {
  return [url, ...Object.values(headers), body].some((part) => part.includes(DUMMY))
}
