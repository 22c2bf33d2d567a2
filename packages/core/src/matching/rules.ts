import { hookError, messageOf } from '../base/errors'
import {
  decodeFormText,
  encodeFormText,
  FORM_TYPE,
  type FormField,
  joinForm,
  splitForm,
  splitQuery,
} from '../content/form'
import { filterHeaders, isConnectionHeader, mediaTypeOf } from '../content/headers'
import { isJsonDocument } from '../content/json-tokens'
import { type JsonTree, parseJsonTree, printJsonTree } from '../content/json-tree'
import type { PlainRequest } from '../content/messages'
import { dispositionOf, joinMultipart, splitMultipart } from '../content/multipart'
import { textOf } from '../content/text'
import type { MatchRule } from '../options/options'
import { compileUrlPattern, wildcard } from '../options/url-pattern'
import { spellingOf } from '../secrets/names'

/** The user's `match` rules, ready to apply. */
export interface Rules {
  /** The request without what the rules ignore, and with its URL rewritten. */
  apply(request: PlainRequest): PlainRequest
  /** Which secrets of a request to this URL count toward its key. */
  countedCredentials(url: string): (name: string) => boolean
  /** Which headers of a request to this URL count, though by default they would not. */
  countedHeaders(url: string): (name: string) => boolean
}

export function compileRules(matchRules: MatchRule[], depthLimit: number): Rules {
  const rules = matchRules.map((rule) => ({
    covers: rule.url === undefined ? (): boolean => true : compileUrlPattern(rule.url),
    headers: (rule.ignoreRequestHeaders ?? []).map((name) => wildcard(name, 'i')),
    counted: (rule.countRequestHeaders ?? []).map((name) => wildcard(name, 'i')),
    query: rule.ignoreQuery ?? [],
    body: rule.ignoreBody ?? [],
    rewriteUrl: rule.rewriteUrl,
    credentials: Array.isArray(rule.credentials) ? new Set(rule.credentials.map(spellingOf)) : rule.credentials,
  }))

  return {
    apply(request: PlainRequest): PlainRequest {
      let { url, headers, body } = request
      for (const rule of rules) {
        // Either URL will do, so that a rule written for production also covers the staging URL rewritten to it.
        if (!rule.covers(request.url) && !rule.covers(url)) continue

        if (rule.rewriteUrl) url = rewritten(url, rule.rewriteUrl)
        url = withoutQueryFields(url, rule.query, rule.body, depthLimit)
        headers = filterHeaders(headers, (name) => !rule.headers.some((pattern) => pattern.test(name)))
        if (body && rule.body.length > 0)
          body = withoutBodyFields(request.headers['content-type'], body, rule.body, depthLimit)
      }
      return { method: request.method, url, headers, body }
    },

    countedHeaders(url: string): (name: string) => boolean {
      const patterns = rules.flatMap(({ counted, covers }) => (counted.length > 0 && covers(url) ? counted : []))
      return (name) => patterns.some((pattern) => pattern.test(name)) && !isConnectionHeader(name)
    },

    countedCredentials(url: string): (name: string) => boolean {
      const lists = rules.filter((rule) => rule.credentials && rule.covers(url)).map((rule) => rule.credentials)
      return (name) => lists.some((list) => (typeof list === 'object' ? list.has(spellingOf(name)) : list))
    },
  }
}

function rewritten(url: string, rewrite: NonNullable<MatchRule['rewriteUrl']>): string {
  let result: unknown
  try {
    result =
      typeof rewrite === 'function'
        ? rewrite(url)
        : [rewrite].flat().reduce((text, { from, to }) => text.replace(from, to), url)
  } catch (cause) {
    throw hookError('match.rewriteUrl', `threw: ${messageOf(cause)}`, cause)
  }

  const text = result instanceof URL ? result.href : result
  if (typeof text === 'string' && /^https?:\/\//i.test(text)) return text
  throw hookError('match.rewriteUrl', 'must return an absolute URL, and not a promise')
}

/** GraphQL over GET carries in its query what POST carries in its body, so `ignoreBody` reaches into JSON there. */
function withoutQueryFields(url: string, names: string[], bodyPaths: string[], depthLimit: number): string {
  const { base, query } = splitQuery(url)
  if (query === undefined || names.length + bodyPaths.length === 0) return url

  const innerPaths = bodyPaths.filter((path) => /^(variables|extensions)\./.test(path))
  const fields = withoutFormFields(splitForm(query), [...names, ...innerPaths], depthLimit)
  return fields.length > 0 ? `${base}?${joinForm(fields)}` : base
}

function withoutBodyFields(contentType: string | undefined, body: Buffer, paths: string[], depthLimit: number): Buffer {
  const multipart = splitMultipart(contentType, body)
  if (multipart) {
    const parts = multipart.parts.flatMap((part) => {
      const name = dispositionOf(part, 'name') ?? ''
      if (isIgnoredField(name, paths)) return []
      const pruned = withoutJsonFields(textOf(part.content), pathsBelow(name, paths), depthLimit)
      return [pruned === undefined ? part : { ...part, content: Buffer.from(pruned) }]
    })
    return joinMultipart({ ...multipart, parts })
  }

  const text = textOf(body)
  const pruned = withoutJsonFields(text, paths, depthLimit)
  if (pruned !== undefined) return Buffer.from(pruned)
  if (text === undefined || mediaTypeOf(contentType) !== FORM_TYPE) return body
  return Buffer.from(joinForm(withoutFormFields(splitForm(text), paths, depthLimit)))
}

function withoutFormFields(fields: FormField[], paths: string[], depthLimit: number): FormField[] {
  return fields.flatMap((field) => {
    const name = decodeFormText(field.name)
    if (isIgnoredField(name, paths)) return []
    const pruned = withoutJsonFields(decodeFormText(field.value ?? ''), pathsBelow(name, paths), depthLimit)
    return [pruned === undefined ? field : { ...field, value: encodeFormText(pruned) }]
  })
}

/** A form writes the path `meta.sentAt` as the name `meta[sentAt]`. */
function isIgnoredField(name: string, paths: string[]): boolean {
  const dotted = name.replace(/\[([^\]]*)\]/g, '.$1')
  return paths.some((path) => wildcard(path).test(name) || wildcard(path).test(dotted))
}

/** Undefined where the text is not JSON, or there is nothing to leave out. */
function withoutJsonFields(text: string | undefined, paths: string[], depthLimit: number): string | undefined {
  if (text === undefined || paths.length === 0 || !isJsonDocument(text, depthLimit)) return undefined
  return printJsonTree(prune(parseJsonTree(text), paths))
}

function prune(tree: JsonTree, paths: string[]): JsonTree {
  if (typeof tree === 'string' || paths.length === 0) return tree

  const isIgnored = (name: string): boolean => paths.includes(name) || paths.includes('*')
  if (Array.isArray(tree)) {
    // An ignored item keeps its place, so that those after it keep theirs.
    return tree.map((item, index) =>
      isIgnored(String(index)) ? 'null' : prune(item, pathsBelow(String(index), paths)),
    )
  }
  const members = tree.members.filter(([name]) => !isIgnored(name))
  return { members: members.map(([name, value]) => [name, prune(value, pathsBelow(name, paths))]) }
}

/** What is left of the paths that lead through `name`, which may itself hold dots. */
function pathsBelow(name: string, paths: string[]): string[] {
  return paths.flatMap((path) => {
    if (path.startsWith(`${name}.`)) return [path.slice(name.length + 1)]
    return path.startsWith('*.') ? [path.slice(2)] : []
  })
}
