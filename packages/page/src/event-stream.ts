export interface StreamEvent {
  type: string
  data: string
  lastEventId: string
}

/** Reads server-sent events as the HTML standard does. Its id and its delay outlast a connection. */
export class EventStream {
  lastEventId = ''
  /** Milliseconds before the next connection. Browsers start with about this. */
  retry = 3000

  /** An event that the body leaves unfinished is dropped. */
  async *read(body: ReadableStream<Uint8Array>): AsyncGenerator<StreamEvent> {
    let id = this.lastEventId
    let type = ''
    let data: string[] = []

    for await (const line of linesOf(body)) {
      const [, name, value = ''] = /^([^:]*):? ?(.*)$/s.exec(line) as RegExpExecArray
      if (name === 'event') type = value
      else if (name === 'data') data.push(value)
      else if (name === 'id' && !value.includes('\0')) id = value
      else if (name === 'retry' && /^\d+$/.test(value)) this.retry = Number(value)
      if (line) continue

      this.lastEventId = id
      if (data.length > 0) yield { type: type || 'message', data: data.join('\n'), lastEventId: id }
      type = ''
      data = []
    }
  }
}

async function* linesOf(body: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const reader = body.getReader()
  const decoder = new TextDecoder()
  let unfinished = ''
  let endedWithReturn = false

  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const text = decoder.decode(piece.value, { stream: true })
    if (!text) continue

    // The two characters of one line ending may come in different pieces.
    const lines = (endedWithReturn ? text.replace(/^\n/, '') : text).split(/\r\n|\r|\n/)
    endedWithReturn = text.endsWith('\r')
    lines[0] = unfinished + lines[0]
    unfinished = lines.pop() as string
    yield* lines
  }
}
