import { lazy } from '../base/lazy'
import { FORM_TYPE, splitQuery } from '../content/form'
import { parseGraphql } from '../content/graphql'
import { filterHeaders, isConnectionHeader, mediaTypeOf } from '../content/headers'
import { isJsonDocument } from '../content/json-tokens'
import type { PlainRequest } from '../content/messages'
import { dispositionOf, type Part, splitMultipart } from '../content/multipart'
import { textOf } from '../content/text'
import { canonicalLocation } from '../matching/canonical'
import { withPlainBody } from '../matching/masked-request'
import type { Limits } from '../options/options'
import type { CallRequest } from '../options/stub-types'

export interface GraphqlCall {
  operation?: string
  variables: unknown
}

/** A request in the form that matchers need. Each part is parsed when it is first asked for. */
export class ParsedRequest {
  readonly location = lazy(() => canonicalLocation(this.request.url))
  readonly query = lazy(() => fieldsOf(new URLSearchParams(splitQuery(this.request.url).query)))
  readonly text = lazy(() => (this.plain().body ? textOf(this.plain().body as Buffer) : undefined))
  readonly body = lazy(() => this.parseBody())
  /** One for each operation of a batch. */
  readonly graphql = lazy(() => [this.request.body ? this.body() : this.query()].flat().flatMap(graphqlCallOf))
  private readonly plain = lazy(() => withPlainBody(this.request, this.limits))

  constructor(
    readonly request: PlainRequest,
    private readonly limits: Limits,
    private readonly scope?: string,
  ) {}

  toCall(params: Record<string, string> = {}): CallRequest {
    const { method, url, headers } = this.request
    const call = {
      method,
      url,
      params,
      query: this.query(),
      headers: filterHeaders(headers, (name) => !isConnectionHeader(name)),
      body: this.body(),
    }
    return this.scope ? { ...call, scope: this.scope } : call
  }

  private parseBody(): unknown {
    const { headers, body } = this.plain()
    if (!body) return undefined

    const multipart = splitMultipart(headers['content-type'], body)
    if (multipart) return fieldsOf(multipart.parts.map((part) => [dispositionOf(part, 'name') ?? '', partValue(part)]))

    const text = this.text()
    if (text === undefined) return new Uint8Array(body)

    const type = mediaTypeOf(headers['content-type'])
    const isJsonLeaf = /json$/.test(type) && isJsonDocument(`[${text}]`, 1)
    const json =
      isJsonLeaf || isJsonDocument(text, this.limits.jsonDepth) ? parseJson(text.replace(/^\ufeff/, '')) : undefined
    if (json !== undefined) return json
    return type === FORM_TYPE ? fieldsOf(new URLSearchParams(text)) : text
  }
}

export function fieldsOf<Value>(pairs: Iterable<[string, Value]>): Record<string, Value | Value[]> {
  const byName = new Map<string, Value[]>()
  for (const [name, value] of pairs) {
    if (byName.has(name)) byName.get(name)?.push(value)
    else byName.set(name, [value])
  }
  return Object.fromEntries(
    [...byName].map(([name, values]) => [name, values.length > 1 ? values : (values[0] as Value)]),
  )
}

function partValue(part: Part): unknown {
  const filename = dispositionOf(part, 'filename')
  const content = textOf(part.content) ?? new Uint8Array(part.content)
  return filename === undefined ? content : { filename, type: /^content-type: *(.*)/im.exec(part.head)?.[1], content }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function graphqlCallOf(parameters: unknown): GraphqlCall[] {
  const { query, operationName, variables, extensions } = (parameters ?? {}) as Record<string, unknown>
  const document = parseGraphql(typeof query === 'string' ? query : undefined)
  if (!document && !(extensions && JSON.stringify(extensions).includes('persistedQuery'))) return []

  const operation = typeof operationName === 'string' && operationName ? operationName : document?.operations[0]?.name
  return [{ operation, variables: (typeof variables === 'string' ? parseJson(variables) : variables) ?? {} }]
}
