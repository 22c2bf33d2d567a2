import type { AxiosRequest } from './request'

/** A Node stream, or the form-data package's, as far as it is used here. */
interface NodeStream {
  pipe: unknown
  pause?(): void
  on(event: string, listener: (value: never) => void): NodeStream
  getHeaders?(): Record<string, string>
}

export const isNodeStream = (data: unknown): data is NodeStream => typeof (data as NodeStream)?.pipe === 'function'

/**
 * A stream can be sent only once, and a redirect may ask for the body again. Keeps what flows from now on,
 * as the http adapter does, and returns what gives the request with those bytes for its body.
 */
export function keepUpload(request: AxiosRequest): () => AxiosRequest {
  const { body } = request
  if (!isNodeStream(body)) return () => request

  const pieces: Uint8Array[] = []
  // Paused first, or listening would start the flow before the adapter is ready.
  body.pause?.()
  body.on('data', (piece: string | Uint8Array) => pieces.push(Buffer.from(piece)))
  return () => ({ ...request, headers: { ...request.headers, ...body.getHeaders?.() }, body: Buffer.concat(pieces) })
}

/** Reads a streamed body that the app will not get. Its recording is in place only at its end. */
export async function drain(data: unknown): Promise<void> {
  if (isNodeStream(data)) {
    await new Promise((resolve, reject) =>
      data
        .on('data', () => {})
        .on('end', resolve)
        .on('error', reject),
    )
  } else if (typeof (data as ReadableStream | undefined)?.getReader === 'function') {
    await new Response(data as ReadableStream).arrayBuffer()
  }
}
