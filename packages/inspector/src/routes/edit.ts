import {
  DEFAULT_JSON_DEPTH,
  EMPTY_BODY,
  FILE_SPACING,
  headerPairs,
  isJsonDocument,
  respace,
  sizeOfBody,
} from '@swetch/core/content'
import type { Engine } from '@swetch/core/engine'
import { textOfBody } from '@swetch/core/library'
import * as v from 'valibot'
import type { EditResult, EditView } from '../shared/views'
import type { Redactor } from './redactor'

/** Past this many bytes, a browser's text field is too slow to type in. */
const LARGEST_EDITED_BODY = 1 << 20

const SHAPE =
  'Send the "version" that was opened, with any of a "status" as a number, and "headers" and "body" as text.'

export const editSchema = v.object(
  {
    version: v.string(SHAPE),
    status: v.optional(v.number('The status must be a whole number from 200 to 999.')),
    headers: v.optional(v.string(SHAPE)),
    body: v.optional(v.string(SHAPE)),
  },
  SHAPE,
)

/** One response of a file, masked, as text to edit. JSON is indented, and gets its own spacing back when it is saved. */
export function editView({ library }: Engine, redactor: Redactor, path: string, turn: number): EditView {
  const { recording, response, version } = library.editor.open(path, turn)
  const fits = sizeOfBody(response.body) <= LARGEST_EDITED_BODY
  const { status, headers, body } = redactor.response(fits ? response : { ...response, body: EMPTY_BODY })

  const text = fits ? textOfBody(body) : undefined
  const isJson = text !== undefined && body.kind === 'bytes' && isJsonDocument(text, DEFAULT_JSON_DEPTH)
  return {
    version,
    responses: recording.responses.length,
    status,
    headers: headerPairs(headers)
      .map((pair) => pair.join(': '))
      .join('\n'),
    body: isJson ? respace(text, FILE_SPACING) : text,
  }
}

/** Saves an edit. A sequence that has passed the response goes back to it, or the app would never see the change. */
export async function saveEdit(
  engine: Engine,
  path: string,
  turn: number,
  { version, ...edit }: v.InferOutput<typeof editSchema>,
): Promise<EditResult> {
  const { isMasked } = await engine.library.editor.save(path, turn, version, edit)
  const wasReplayed = engine.rewind(path, turn)

  const responses = engine.library.read(path)?.responses ?? []
  // The app's writes and credentials choose among the responses too.
  const dependsOnApp = responses.some((response) => response.after ?? response.for)
  return { isMasked, isNext: responses.length === 1 || (wasReplayed && !dependsOnApp) }
}
