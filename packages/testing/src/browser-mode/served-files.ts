import { SwetchError } from '@swetch/core/base'
import type { ServerOptions } from '@swetch/core/options'
import type { Message, Response } from './messages'
import { Packer } from './packing'
import { ServedFile } from './served-file'

export { MESSAGE_PATH } from './messages'

/** For the messages that hold no function. */
const plainPacker = new Packer({ call: async () => undefined })

/** Answers the messages of all the test files that run in Vitest's browser mode. */
export class ServedFiles {
  private readonly files = new Map<string, ServedFile>()

  constructor(private readonly options: ServerOptions) {}

  /** Never rejects. */
  async answer(message: Message): Promise<Response> {
    try {
      return message.action === 'open' ? await this.open(message) : await this.act(message)
    } catch (error) {
      return { error: plainPacker.pack(error) }
    }
  }

  /** Closes the files whose pages went away without a word. */
  async close(): Promise<void> {
    const files = [...this.files.values()]
    this.files.clear()
    await Promise.allSettled(files.map((file) => file.close()))
  }

  private async open({ values }: Message): Promise<Response> {
    const [path, origin] = plainPacker.unpack(values) as [string, string]
    const file = new ServedFile(path, origin, this.options)
    this.files.set(file.id, file)
    return { value: plainPacker.pack(await file.open()) }
  }

  private async act({ file: id = '', action, values, verdicts }: Message): Promise<Response> {
    const file = this.files.get(id)
    if (!file) throw new SwetchError('SWETCH_NO_TEST', 'api was used after its test file had ended.')
    if (action === 'close') {
      await file.close().finally(() => this.files.delete(id))
      return { value: null }
    }

    const { functions, actions } = file
    const work = (): unknown =>
      Reflect.apply(Reflect.get(actions, action), undefined, functions.packer.unpack(values) as [])
    const { result, questions } = verdicts ? functions.tryWith(verdicts, work) : { result: work(), questions: [] }
    return questions.length > 0 ? { questions } : { value: functions.packer.pack(await result) }
  }
}
