import { messageOf, SwetchError } from '@swetch/core/base'
import { type Job, MESSAGE_PATH, type Message, type Response, type Verdict } from './messages'
import { type Packed, Packer } from './packing'

/** The page's line to its test file in Node. It keeps the clients that it starts with, whatever a test replaces. */
export class PageLine {
  /** The id that Node gave to the file. */
  file: string | undefined
  private readonly packer = new Packer({ call: (handle, values) => this.send('run', handle, values) })
  private readonly fetch = globalThis.fetch.bind(globalThis)
  private readonly Request = XMLHttpRequest

  /** Blocks the page, so that `api.stub()` and `expect(api)` need no `await`, as in Node. */
  sendAndWait<Result>(action: string, ...values: unknown[]): Result {
    const message = { ...this.messageOf(action, values), verdicts: {} as Record<string, Verdict> }
    for (;;) {
      const request = new this.Request()
      request.open('POST', MESSAGE_PATH, false)
      request.send(JSON.stringify(message))

      const response = this.read(request.status, request.responseText)
      if (!('questions' in response)) return this.resultOf(response)
      for (const { key, handle, value } of response.questions)
        message.verdicts[key] = this.judge(handle, this.packer.unpack(value))
    }
  }

  async send<Result>(action: string, ...values: unknown[]): Promise<Result> {
    const body = JSON.stringify(this.messageOf(action, values))
    const response = await this.fetch(MESSAGE_PATH, { method: 'POST', body, keepalive: action === 'close' })
    return this.resultOf(this.read(response.status, await response.text()))
  }

  /** Runs the page's functions for Node, until the file is closed. */
  async serve(): Promise<void> {
    for (;;) {
      const job = await this.send<(Job & { isQuestion: boolean }) | undefined>('nextJob').catch(() => undefined)
      if (!job) return

      const { id, handle, values, isQuestion } = job
      const work = async (): Promise<unknown> =>
        isQuestion ? this.judge(handle, values[0]) : this.packer.run(handle, values)
      work()
        .then((value) => this.send('finishJob', id, { value }))
        .catch((error) => this.send('finishJob', id, { error: error ?? new Error('undefined') }))
        .catch(() => {})
    }
  }

  private judge(handle: number, value: unknown): Verdict {
    try {
      const result = this.packer.run(handle, [value])
      // A promise is truthy, and would match everything.
      return result instanceof Promise ? 'A matcher must not be an async function.' : !!result
    } catch (error) {
      return messageOf(error)
    }
  }

  private messageOf(action: string, values: unknown[]): Message {
    return { file: this.file, action, values: this.packer.pack(values) }
  }

  private read(status: number, text: string): Response {
    if (status === 200) return JSON.parse(text)
    throw new SwetchError('SWETCH_NO_PLUGIN', `swetch's Vite plugin did not serve this test (${status}). ${text}`)
  }

  private resultOf<Result>(response: Response): Result {
    if ('error' in response) throw this.packer.unpack(response.error)
    return this.packer.unpack((response as { value: Packed }).value) as Result
  }
}
