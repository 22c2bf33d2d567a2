import { readFileSync, unwatchFile, watchFile } from 'node:fs'
import { dirname } from 'node:path'
import type * as Yaml from 'yaml'
import { displayPath } from '../base/display-path'
import { messageOf, SwetchError } from '../base/errors'
import { lazyRequire } from '../base/lazy'
import type { Log } from '../base/log'
import { decodeFileText, LineError, lineAt, parseEditedJson } from '../content/edited-json'
import { jsonc } from '../content/json-tokens'
import { type DeclaredStub, declareStubs } from './declared-stub'
import { exactValueOf, numberWrittenAs } from './exact-numbers'
import { type Location, StubError } from './stub-error'

const yaml = lazyRequire<typeof Yaml>('yaml')

/** Files are polled, because a watcher loses a file that an editor replaces, and sees nothing through some Docker mounts. */
const POLL_INTERVAL = 200

interface ParsedFile {
  data: unknown
  /** Where a member starts in the text, if it is there. */
  offsetOf(location: Location): number | undefined
}

/** Throws a SwetchError that names file and line where the file has a mistake. */
export function readStubFile(path: string): DeclaredStub[] {
  try {
    const text = decodeFileText(readFileSync(path))
    return declareParsed(/\.json[c5]?$/i.test(path) ? parseJson(text) : parseYaml(text), text, dirname(path))
  } catch (cause) {
    const message =
      cause instanceof LineError
        ? `${displayPath(path)}:${cause.line}: ${cause.problem}`
        : `Cannot read the stubs in ${displayPath(path)}: ${messageOf(cause)}`
    throw new SwetchError('SWETCH_BAD_STUB', message, { cause })
  }
}

/** Reads the file again whenever it is saved. Returns the function that stops that. */
export function watchStubFile(path: string, log: Log, onRead: (stubs: DeclaredStub[]) => void): () => void {
  const reread = (): void => {
    try {
      onRead(readStubFile(path))
    } catch (error) {
      log.warn(`${messageOf(error)}\nThe file's earlier stubs stay in force.`)
    }
  }
  watchFile(path, { interval: POLL_INTERVAL, persistent: false }, reread)
  return () => unwatchFile(path, reread)
}

function declareParsed({ data, offsetOf }: ParsedFile, text: string, folder: string): DeclaredStub[] {
  try {
    return declareStubs(data ?? [], folder)
  } catch (error) {
    if (!(error instanceof StubError)) throw error
    // For a missing member, report the line of the object that lacks it.
    const offsets = error.location.map((_, index) => offsetOf(error.location.slice(0, index + 1)))
    throw new LineError(lineAt(text, offsets.findLast((offset) => offset !== undefined) ?? 0), error.message)
  }
}

function parseJson(text: string): ParsedFile {
  const root = parseEditedJson(text)
  return {
    data: exactValueOf(root, text),
    offsetOf: (location) => jsonc().findNodeAtLocation(root, [...location])?.offset,
  }
}

function parseYaml(text: string): ParsedFile {
  const { parseDocument, isMap, isNode, isScalar, visit } = yaml()
  const document = parseDocument(text, { prettyErrors: false, merge: true, logLevel: 'silent' })
  const [error] = document.errors
  if (error) throw new LineError(lineAt(text, error.pos[0]), `it is not valid YAML (${error.message})`)

  visit(document, {
    Scalar(key, scalar): void {
      if (key !== 'key' && typeof scalar.value === 'number')
        scalar.value = numberWrittenAs(scalar.source ?? '', scalar.value)
    },
    Alias(_, alias, parents): void {
      const anchor = alias.resolve(document)
      if (anchor && !parents.includes(anchor)) return
      throw new LineError(
        lineAt(text, alias.range?.[0] ?? 0),
        `the alias *${alias.source} names no anchor that ends before it`,
      )
    },
  })

  const offsetOf = (location: Location): number | undefined => {
    const parent = document.getIn(location.slice(0, -1), true)
    // A value may start on the line after its name.
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === location.at(-1))?.key
      : document.getIn(location, true)
    return isNode(node) ? node.range?.[0] : undefined
  }
  return { data: document.toJS({ json: false }), offsetOf }
}
