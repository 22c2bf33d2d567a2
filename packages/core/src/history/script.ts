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
  /** For an upstream's message: the app's messages that must all have been sent before it. */
  follows?: Round
  /** For an upstream's message: the app's message that it answers, as its id shows, or the heartbeat that it answers. */
  answers?: Line
  /** For an app's message: the rounds that it is part of. */
  rounds: Round[]
  /** For an app's message: the upstream's messages that answer it. */
  answeredBy: Line[]
}

/** Messages that the app sent with no answer between them. Any of them may have caused what the upstream sent next. */
export interface Round {
  size: number
  /** The upstream's messages that wait for the whole round. */
  followers: Line[]
}

/** Where protocols put the id that ties an answer to its question. */
const ID_FIELD = /^body\.(id|ref|(req(uest)?|correlation|invocation|msg|message)_?id)$/i

const scripts = new WeakMap<RecordedMessage[], Line[]>()

/** Works out what each of the upstream's messages waits for. */
export function scriptOf(messages: RecordedMessage[], url: string, forms: MessageForms): Line[] {
  const script = scripts.get(messages) ?? linesOf(messages, url, forms)
  scripts.set(messages, script)
  return script
}

function linesOf(messages: RecordedMessage[], url: string, forms: MessageForms): Line[] {
  const lines: Line[] = []
  const byId = new Map<string, Line>()
  let round: Round | undefined
  /** The app's messages since the last message that waited for a write. */
  let sinceWrite: Line[] = []
  let heartbeat: Line | undefined

  for (const [index, message] of messages.entries()) {
    const line: Line = { index, message, isHeartbeat: isHeartbeat(message, url), rounds: [], answeredBy: [] }
    lines.push(line)

    if (message.from === 'app') {
      line.form = forms.ofRecorded(url, message)
      for (const id of idsIn(line.form)) byId.set(id, line)
      if (line.isHeartbeat) heartbeat = asksForAnswer(message) ? line : heartbeat
      else {
        if (!round || round.followers.length > 0) round = { size: 0, followers: [] }
        join(round, [line])
        sinceWrite.push(line)
      }
      continue
    }

    const ids = byId.size > 0 && message.kind === 'text' ? idsIn(forms.ofRecorded(url, message)) : []
    const question = ids.map((id) => byId.get(id)).find(Boolean)
    if (heartbeat && (question ? question === heartbeat : mayAnswerHeartbeat(message, url))) {
      line.answers = heartbeat
      line.isHeartbeat = true
      heartbeat = undefined
    } else {
      // A message that a write elsewhere brought about waits for all that the app sent before it. If it were due
      // earlier, it would hold up the answers to those messages while it waited for the write.
      if (message.waitsFor && !question && sinceWrite.length > 0) {
        round = join({ size: 0, followers: [] }, sinceWrite)
        sinceWrite = []
      }
      line.answers = question?.isHeartbeat ? undefined : question
      line.follows = round
      round?.followers.push(line)
    }
    line.answers?.answeredBy.push(line)
  }
  return lines
}

function join(round: Round, lines: Line[]): Round {
  round.size += lines.length
  for (const line of lines) line.rounds.push(round)
  return round
}

function idsIn({ fields }: MessageForm): string[] {
  return [...fields].flatMap(([field, value]) => (ID_FIELD.test(field) && value !== 'null' ? value : []))
}
