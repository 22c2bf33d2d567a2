import type { IncomingMessage } from 'node:http'
import { SwetchError } from '../base/errors'
import type { Limits } from '../options/options'

/** For a way in to call as a body grows, so that one past the limit is refused before it is held. */
export function checkRequestSize(size: number, { requestBody }: Limits): void {
  if (size <= requestBody) return
  const message = `The request's body is larger than ${requestBody} bytes. Raise limits.requestBody to allow it.`
  throw new SwetchError('SWETCH_LIMIT', message, { status: 413 })
}

/** Undefined where there is none. */
export async function readBody(incoming: IncomingMessage, limits: Limits): Promise<Buffer | undefined> {
  const length = Number(incoming.headers['content-length'] ?? 0)
  if (length === 0 && !incoming.headers['transfer-encoding']) return undefined
  checkRequestSize(length, limits)

  return new Promise((resolve, reject) => {
    const pieces: Buffer[] = []
    let size = 0
    incoming.on('data', (piece: Buffer) => {
      try {
        size += piece.length
        checkRequestSize(size, limits)
        pieces.push(piece)
      } catch (error) {
        pieces.length = 0
        incoming.removeAllListeners('data')
        reject(error)
      }
    })
    incoming.on('end', () => resolve(pieces.length > 1 ? Buffer.concat(pieces) : pieces[0]))
    incoming.on('error', reject)
  })
}
