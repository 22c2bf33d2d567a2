import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { PlainRequest } from '@swetch/core/content'
import { FORMAT_VERSION, type ReadOptions, readRecording } from '@swetch/core/library'
import * as v from 'valibot'
import type { RecordingRow } from '../shared/views'

/** What a list needs of a file. It is not masked. */
export interface Summary extends Pick<RecordingRow, 'kind' | 'scope' | 'status' | 'responses'> {
  request?: PlainRequest
}

/** As swetch names files, and as swetch 3 did. */
const HASHED_NAME = /(-[\da-f]{16}|^[\da-f]{40})\.json$/

const outline = v.object({
  version: v.picklist([1, FORMAT_VERSION]),
  scope: v.optional(v.string()),
  request: v.object({
    method: v.string(),
    url: v.pipe(v.string(), v.url()),
    headers: v.optional(v.record(v.string(), v.string()), {}),
    json: v.optional(v.unknown()),
  }),
  responses: v.pipe(v.array(v.object({ status: v.number() })), v.minLength(1)),
})

/** Undefined where the file is something else, such as a package.json. */
export function summarise(path: string, options: ReadOptions): Summary | undefined {
  let text = ''
  try {
    text = readFileSync(path, 'utf8')
    return outlineOf(text) ?? readInFull(path, text, options)
  } catch {
    const isRecording = HASHED_NAME.test(basename(path)) || (text.includes('"request"') && text.includes('"responses"'))
    return isRecording ? { kind: 'broken', responses: 0 } : undefined
  }
}

/** Much quicker than reading a recording, and opens no body file. */
function outlineOf(text: string): Summary | undefined {
  try {
    const { scope, request, responses } = v.parse(outline, JSON.parse(text))
    const body = request.json === undefined ? undefined : Buffer.from(JSON.stringify(request.json))
    const status = responses[0]?.status
    return { kind: 'recording', scope, request: { ...request, body }, status, responses: responses.length }
  } catch {
    return undefined
  }
}

function readInFull(path: string, text: string, options: ReadOptions): Summary | undefined {
  const { scope, request, responses } = readRecording(path, options)
  const looksOld = HASHED_NAME.test(basename(path)) || (text.includes('"headers"') && text.includes('"body"'))
  if (!request && !looksOld) return undefined

  const kind = request ? 'recording' : 'old'
  return { kind, scope, request, status: responses[0]?.status, responses: responses.length }
}
