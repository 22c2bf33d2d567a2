import { ReceivedBody } from './received-body'
import type { Routing } from './routing'
import type { BlockingRequest } from './send-blocking'

export const [UNSENT, OPENED, HEADERS_RECEIVED, LOADING, DONE] = [0, 1, 2, 3, 4]

type Head = Pick<Response, 'url' | 'status' | 'statusText' | 'headers'>
type Failure = 'abort' | 'error' | 'timeout'

/** One request of an XMLHttpRequest, from `open` on, with the states and events that the standard gives it. */
export class XhrExchange {
  state = OPENED
  isSent = false
  head: Head | undefined
  body: ReceivedBody | undefined
  readonly headers = new Headers()
  /** Aborts once the exchange is over, which any of the app's listeners may bring about. */
  private readonly ending = new AbortController()
  private isUploading = false
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly xhr: XMLHttpRequest,
    private readonly routing: Routing,
    private readonly target: { method: string; url: string; isAsync: boolean },
    /** What the app gave to `overrideMimeType`, if anything. */
    private readonly overriddenType: () => string | undefined,
  ) {}

  send(given: Document | XMLHttpRequestBodyInit | null | undefined): void {
    const { method, url, isAsync } = this.target
    const body = given == null || /^(GET|HEAD)$/.test(method) ? undefined : this.encode(given)
    const credentials = this.xhr.withCredentials ? 'include' : 'same-origin'
    // A Request drops the headers that a page may not set.
    const headers = Object.fromEntries(new Request(url, { headers: this.headers }).headers)

    this.isSent = true
    if (isAsync) void this.fetch({ method, url, headers, body, credentials })
    else this.block({ method, url, headers, body, credentials })
  }

  abort(): void {
    if (this.isSent && this.state !== DONE) this.fail('abort')
    if (this.state !== DONE) return
    this.state = UNSENT
    this.head = this.body = undefined
  }

  /** Ends the exchange with no event, as a second `open` does. */
  drop(): void {
    clearTimeout(this.timer)
    this.ending.abort()
  }

  private get isOver(): boolean {
    return this.ending.signal.aborted
  }

  private encode(body: Document | XMLHttpRequestBodyInit): XMLHttpRequestBodyInit {
    if (!globalThis.Document || !(body instanceof Document)) return body as XMLHttpRequestBodyInit
    const type = body.contentType === 'text/html' ? 'text/html' : 'application/xml'
    if (!this.headers.has('content-type')) this.headers.set('content-type', `${type};charset=UTF-8`)
    return new XMLSerializer().serializeToString(body)
  }

  private block(request: BlockingRequest): void {
    try {
      const { bytes, ...head } = this.routing.sendBlocking(request)
      this.receive(head).add(bytes)
    } catch (error) {
      this.state = DONE
      throw new DOMException((error as Error).message, 'NetworkError')
    }
    this.finish()
  }

  private async fetch({ url, ...init }: BlockingRequest): Promise<void> {
    const { xhr } = this
    if (xhr.timeout) this.timer = setTimeout(() => this.fail('timeout'), xhr.timeout)
    this.isUploading = init.body !== undefined
    fire(xhr, 'loadstart')

    try {
      // Both read the body now, since the app may change it as soon as `send` returns.
      const size = init.body === undefined ? undefined : new Response(init.body).blob().then((blob) => blob.size)
      const answer = this.routing.fetch(url, { ...init, signal: this.ending.signal })
      const started = size?.then((total) => this.isUploading && fire(xhr.upload, 'loadstart', 0, total))
      const [response, total] = await Promise.all([answer, size, started])

      if (this.isOver) return
      this.endUpload(['progress', 'load', 'loadend'], total)
      await this.read(response)
    } catch {
      this.fail('error')
    }
  }

  private async read(response: Response): Promise<void> {
    if (this.isOver) return
    const body = this.receive(response)
    this.enter(HEADERS_RECEIVED)

    const reader = response.body?.getReader()
    for (let piece = await reader?.read(); piece?.value && !this.isOver; piece = await reader?.read()) {
      body.add(piece.value)
      this.enter(LOADING)
      if (!this.isOver) fire(this.xhr, 'progress', body.length, this.total())
    }
    if (!this.isOver) this.finish()
  }

  private receive(head: Head): ReceivedBody {
    this.head = head
    this.body = new ReceivedBody(this.overriddenType() ?? head.headers.get('content-type') ?? 'text/xml')
    return this.body
  }

  private finish(): void {
    const [loaded, total] = [this.body?.length, this.total()]
    clearTimeout(this.timer)
    this.enter(DONE)
    for (const type of ['load', 'loadend']) fire(this.xhr, type, loaded, total)
  }

  private fail(failure: Failure): void {
    if (this.isOver) return
    this.drop()
    this.head = this.body = undefined
    this.enter(DONE)
    this.endUpload([failure, 'loadend'])
    for (const type of [failure, 'loadend']) fire(this.xhr, type)
  }

  private endUpload(types: string[], size = 0): void {
    if (!this.isUploading) return
    this.isUploading = false
    for (const type of types) fire(this.xhr.upload, type, size, size)
  }

  private enter(state: number): void {
    this.state = state
    this.xhr.dispatchEvent(new Event('readystatechange'))
  }

  private total(): number {
    return Number(this.head?.headers.get('content-length')) || 0
  }
}

function fire(target: EventTarget, type: string, loaded = 0, total = 0): void {
  target.dispatchEvent(new ProgressEvent(type, { loaded, total, lengthComputable: total > 0 }))
}
