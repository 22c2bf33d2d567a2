/** The body of an XMLHttpRequest's response, as far as it has come, in each form that `responseType` can ask for. */
export class ReceivedBody {
  length = 0
  private readonly pieces: Uint8Array<ArrayBuffer>[] = []
  private readonly decoder: TextDecoder
  private decodedPieces = 0
  private decoded = ''
  private readonly values = new Map<XMLHttpRequestResponseType, unknown>()

  constructor(private readonly contentType: string) {
    this.decoder = decoderFor(/;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1])
  }

  add(piece: Uint8Array<ArrayBuffer>): void {
    this.pieces.push(piece)
    this.length += piece.length
  }

  text(isWhole: boolean): string {
    for (const piece of this.pieces.slice(this.decodedPieces))
      this.decoded += this.decoder.decode(piece, { stream: true })
    this.decodedPieces = this.pieces.length
    if (isWhole) this.decoded += this.decoder.decode()
    return this.decoded
  }

  /** Only for a whole body. It gives the same object each time, as a browser does. */
  as(type: XMLHttpRequestResponseType): unknown {
    if (!this.values.has(type)) this.values.set(type, this.convert(type))
    return this.values.get(type)
  }

  private convert(type: XMLHttpRequestResponseType): unknown {
    const mediaType = (this.contentType.split(';')[0] as string).trim().toLowerCase()
    if (type === 'blob') return new Blob(this.pieces, { type: mediaType })
    if (type === 'arraybuffer') return this.bytes().buffer
    if (type === 'json') return parseJson(new TextDecoder().decode(this.bytes()))

    // What is left is a document. With no `responseType`, `responseXML` reads XML and no HTML.
    if (mediaType === 'text/html' && type === 'document')
      return new DOMParser().parseFromString(this.text(true), mediaType)
    if (!/[/+]xml$/.test(mediaType)) return null
    const document = new DOMParser().parseFromString(this.text(true), 'application/xml')
    return document.querySelector('parsererror') ? null : document
  }

  private bytes(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(this.length)
    let offset = 0
    for (const piece of this.pieces) {
      bytes.set(piece, offset)
      offset += piece.length
    }
    return bytes
  }
}

function decoderFor(charset: string | undefined): TextDecoder {
  try {
    return new TextDecoder(charset)
  } catch {
    return new TextDecoder()
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return null
  }
}
