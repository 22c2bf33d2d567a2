import type { RecordedMessage } from '../content/transcript'
import type { MessageForm, MessageForms } from '../library/message-forms'
import { asksForAnswer, isHeartbeat, mayAnswerHeartbeat } from '../matching/heartbeats'

/** A recorded message, with what replay must know of its place in the conversation. */
export interface Line {
  index: number
  message: RecordedMessage
  /** There for the app's messages. */
  form?: MessageForm
  isHeartbeat: boolean
  /** For an upstream's message: the app's messages that must have been sent before it. */
  needs: Line[]
  /** For an upstream's message: the app's message whose id it has. */
  answers?: Line
  /** For an app's message: the upstream's messages that need it. */
  neededBy: Line[]
}

/** Where protocols put the id that ties an answer to its question. */
const ID_FIELD = /^body\.(id|ref|(req(uest)?|correlation|invocation|msg|message)_?id)$/i

const scripts = new WeakMap<RecordedMessage[], Promise<Line[]>>()

/** Works out what each of the upstream's messages waits for. */
export function scriptOf(messages: RecordedMessage[], url: string, forms: MessageForms): Promise<Line[]> {
  const script = scripts.get(messages) ?? linesOf(messages, url, forms)
  scripts.set(messages, script)
  return script
}

async function linesOf(messages: RecordedMessage[], url: string, forms: MessageForms): Promise<Line[]> {
  const lines: Line[] = []
  const byId = new Map<string, Line>()
  /** The app's latest messages with no answer between them. Any of them may have caused what follows. */
  let causes: Line[] = []
  /** The app's messages since the last message that waited for a write. */
  let sinceWrite: Line[] = []
  let isAnswered = false
  let heartbeat: Line | undefined

  for (const [index, message] of messages.entries()) {
    const line: Line = { index, message, isHeartbeat: isHeartbeat(message, url), needs: [], neededBy: [] }
    lines.push(line)

    if (message.from === 'app') {
      line.form = await forms.ofRecorded(url, message)
      for (const id of idsIn(line.form)) byId.set(id, line)
      if (!line.isHeartbeat) sinceWrite.push(line)
      if (line.isHeartbeat) heartbeat = asksForAnswer(message) ? line : heartbeat
      else if (isAnswered) [causes, isAnswered] = [[line], false]
      else causes.push(line)
      continue
    }

    const ids = byId.size > 0 && message.kind === 'text' ? idsIn(await forms.ofRecorded(url, message)) : []
    line.answers = ids.map((id) => byId.get(id)).find(Boolean)
    if (heartbeat && (line.answers ? line.answers === heartbeat : mayAnswerHeartbeat(message, url))) {
      line.needs = [heartbeat]
      line.isHeartbeat = true
      heartbeat = undefined
    } else {
      const { answers } = line
      // What a write elsewhere brought about answers none of these. Were it due early, it would hold up their answers.
      if (message.waitsFor && !answers && sinceWrite.length > 0) [causes, sinceWrite] = [sinceWrite, []]
      line.needs = answers && !answers.isHeartbeat && !causes.includes(answers) ? [...causes, answers] : causes
      isAnswered = true
    }
    for (const cause of line.needs) cause.neededBy.push(line)
  }
  return lines
}

function idsIn({ fields }: MessageForm): string[] {
  return [...fields].flatMap(([field, value]) => (ID_FIELD.test(field) && value !== 'null' ? value : []))
}
