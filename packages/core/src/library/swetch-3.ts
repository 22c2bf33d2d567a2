import { hash } from 'node:crypto'
import { STATUS_CODES } from 'node:http'
import { join } from 'node:path'
import type { TypedArguments } from '@swetch/client/protocol'
import type { Node } from 'jsonc-parser'
import * as v from 'valibot'
import { isInside } from '../base/display-path'
import { codingsOf } from '../content/compression'
import { checkNode, valueOfNode } from '../content/edited-json'
import { filterHeaders, headerValue } from '../content/headers'
import { DEFAULT_JSON_DEPTH, isJsonDocument, jsonc } from '../content/json-tokens'
import type { PlainRequest, RecordedResponse } from '../content/messages'
import { respace } from '../content/spacing'
import type { HookRequestInit } from '../options/options'
import type { Settings } from '../options/settings'
import { responseHeadersSchema, statusSchema } from './recording-schema'

const headSchema = v.object({ status: v.optional(statusSchema, 200), headers: v.optional(responseHeadersSchema, {}) })

/** Reads the `{ headers, body }` form, which swetch 3 wrote and `serializeResponse` hooks write. */
export function swetch3Response(text: string, root: Node): RecordedResponse {
  const { status, headers } = checkNode(
    headSchema,
    valueOfNode(root, (name, parent) => name === 'body' && parent === root),
    text,
    () => root,
  )
  const node = jsonc().findNodeAtLocation(root, ['body'])

  // A hook that saves `await response.text()` means the text, and not a JSON string.
  const isJsonType = /json/i.test(headerValue(headers, 'content-type') ?? '')
  const isRawText =
    node?.type === 'string' && (!isJsonType || !node.value || isJsonDocument(node.value, DEFAULT_JSON_DEPTH))
  const body = isRawText ? node.value : respace(node ? text.slice(node.offset, node.offset + node.length) : '')

  // The body is saved decoded and reformatted, so these no longer describe it.
  const isStale = (name: string): boolean =>
    name === 'content-length' || (name === 'content-encoding' && !!codingsOf(headerValue(headers, name)))
  const fallbackType = node && !isRawText ? { 'content-type': 'application/json; charset=utf-8' } : undefined
  return {
    status,
    statusText: STATUS_CODES[status] ?? '',
    headers: { ...fallbackType, ...filterHeaders(headers, (name) => !isStale(name)) },
    delay: 0,
    body: { kind: 'bytes', bytes: Buffer.from(body) },
  }
}

/** Where swetch 3 would have saved this request. Only ever read, so its unsafe names do no harm. */
export async function swetch3Path(
  settings: Settings,
  request: PlainRequest,
  typed: TypedArguments,
): Promise<string | undefined> {
  const resource = typed.resource ?? request.url
  const typedInit = typed.init?.body === true ? { ...typed.init, body: request.body?.toString() } : (typed.init ?? {})
  const init = typedInit as unknown as HookRequestInit

  try {
    const name = (await settings.getRequestHash?.(resource, init)) ?? hash('sha1', resource + JSON.stringify(init))
    const folder =
      (await settings.getRelativeResourceDirectory?.(resource, init)) ?? /^\w+:\/\/[^/?]*([^?]*)/.exec(resource)?.[1]
    const path = join(settings.dataDirectory, folder ?? '', `${name}.json`)
    return isInside(settings.dataDirectory, path) && !path.includes('\0') ? path : undefined
  } catch {
    // A hook that throws on the original arguments cannot have named a swetch 3 file for them.
    return undefined
  }
}
