import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { nextTurn } from '../base/clock'
import { codingFor, decodedPieces, encodedBytes, encodedPieces, withoutCoding } from '../content/coded-body'
import { codingsOfBody } from '../content/compression'
import { mayHaveBody } from '../content/headers'
import type { BodyStream } from '../content/messages'
import type { Answer } from './exchange'

/** Opens the file only once it is read, and closes it when the reading stops. */
export function fileStream(path: string, size: number): BodyStream {
  let file: ReturnType<typeof createReadStream> | undefined

  async function* pieces(): AsyncGenerator<Buffer> {
    file = createReadStream(path, { end: Math.max(0, size - 1), highWaterMark: 256 * 1024 })
    yield* file
    if (file.bytesRead < size) throw new Error('A body file shrank while it was being sent.')
  }
  return { pieces: pieces(), cancel: () => void file?.destroy() }
}

/** Sends all of a body, and breaks where the end would come. */
export function cutOffBody(content: Buffer | BodyStream): BodyStream {
  async function* pieces(): AsyncGenerator<Buffer> {
    if (Buffer.isBuffer(content)) yield content
    else yield* content.pieces
    await nextTurn()
    throw Object.assign(new Error('other side closed'), { code: 'UND_ERR_SOCKET' })
  }
  return { pieces: pieces(), cancel: () => void (Buffer.isBuffer(content) || content.cancel()) }
}

/** An answer as fetch and a browser's page get it: with its coding undone, where it has one that can be. */
export function decodedAnswer(answer: Answer, method: string): Answer {
  const { status, headers, body } = answer
  if (!headers['content-encoding'] || !mayHaveBody(method, status) || codingsOfBody(headers).length === 0) return answer

  const coded = Buffer.isBuffer(body) ? { pieces: Readable.from([body]), cancel: (): void => {} } : body
  const pieces = decodedPieces(headers, coded.pieces)
  return { ...answer, headers: withoutCoding(headers), body: { pieces, cancel: () => coded.cancel() } }
}

/** An answer with the coding that the upstream would have given it, for a request with this Accept-Encoding. */
export function encodedAnswer(answer: Answer, acceptEncoding: string | undefined): Answer {
  const { body } = answer
  const coding = answer.coding && !answer.headers['content-encoding'] && codingFor(answer.coding, acceptEncoding)
  if (!coding) return answer

  const headers = { ...withoutCoding(answer.headers), 'content-encoding': coding }
  if (!Buffer.isBuffer(body))
    return { ...answer, headers, body: { pieces: encodedPieces(coding, body.pieces), cancel: () => body.cancel() } }
  const bytes = encodedBytes(coding, body)
  return { ...answer, headers: { ...headers, 'content-length': String(bytes.length) }, body: bytes }
}
