import type { Message } from '../content/conversation'
import type { FreshMark } from '../content/messages'
import { hasPayload, type RecordedMessage } from '../content/transcript'
import { credentialsOf } from '../matching/credentials'
import type { Fields } from '../matching/fields'
import { comparableFieldsOf, marksLike, type Template, templateOf } from '../matching/fresh-marks'
import { isHeartbeat } from '../matching/heartbeats'
import type { Description, Identifier } from '../matching/identifier'
import { differsOnlyInSecrets, isPlaceForDummy } from '../matching/masked-fields'
import { fieldsOfMessage, isInBody, requestOfMessage } from '../matching/message-fields'
import { isWrite } from '../matching/writes'
import type { Settings } from '../options/settings'
import type { Environment } from '../secrets/environment'
import { maskMessage } from '../secrets/mask-message'
import type { Secrets } from '../secrets/secrets'
import { knowsSecretBy } from './own-secrets'

/** An app's message in the form in which it is compared. */
export interface MessageForm {
  /** Masked, with all stand-ins the same. */
  fields: Fields
  /** The stand-ins of the tokens that it sends back, each as `field=stand-in`. */
  standIns: string[]
  /** Where a recorded message has fresh values. */
  template: Template
  /** The id by which histories refer to this message. Set only if it may change the upstream. */
  writeId?: string
}

/** Normalises the app's messages, and compares those that it sends with recorded ones. */
export class MessageForms {
  private readonly depthLimit: number

  constructor(
    private readonly identifier: Identifier,
    private readonly environment: Environment,
    { limits }: Settings,
  ) {
    this.depthLimit = limits.jsonDepth
  }

  /** The form of a message that the app sent. It is masked by the rules alone, unless `secrets` are given. */
  ofSent(url: string, message: Message, secrets?: Secrets): MessageForm {
    const description = this.identifier.describe(requestOfMessage(url, message, this.depthLimit), secrets)
    return this.formOf(description, maskMessage(description.masker, message, this.depthLimit))
  }

  ofRecorded(url: string, message: RecordedMessage): MessageForm {
    const description = this.identifier.describeStored(requestOfMessage(url, message, this.depthLimit), message.fresh)
    const form = this.formOf(description, message)
    if (message.from === 'app') form.writeId = this.writeIdOf(description, message)
    return form
  }

  /** The id of a message that is a write. It ignores the URL's path and query, which may change from run to run. */
  writeIdOf({ canonical, masked }: Description, message: RecordedMessage): string | undefined {
    if (!hasPayload(message) || !isWrite(canonical) || isHeartbeat(message, masked.url)) return undefined
    const request = { ...masked, method: 'MESSAGE', url: `${canonical.origin}/` }
    return this.identifier.writeIdOf({ request, fresh: message.fresh })
  }

  /** If the messages match, returns the sent one's values for the recorded fresh marks. Otherwise returns undefined. */
  compare(recorded: MessageForm, sent: MessageForm, secrets: string[] = []): FreshMark[] | undefined {
    const marks = recorded.fields.size === sent.fields.size ? marksLike(recorded.template, sent.fields) : undefined
    if (!marks) return undefined

    const fieldOf = (token: string): string => token.slice(0, token.lastIndexOf('='))
    const isOthers = (token: string): boolean =>
      !recorded.standIns.includes(token) && recorded.standIns.some((own) => fieldOf(own) === fieldOf(token))
    if (sent.standIns.some(isOthers)) return undefined

    const fields = withoutFreshValues(recorded, sent)
    const mayBeDummy = (field: string, value: string): boolean =>
      isPlaceForDummy(this.identifier.secretRules, field, value)
    const isSame =
      [...fields].every(([field, value]) => recorded.fields.get(field) === value) ||
      differsOnlyInSecrets(recorded.fields, knowsSecretBy(secrets, this.environment), fields, mayBeDummy)
    return isSame ? marks : undefined
  }

  private formOf(description: Description, masked: Pick<RecordedMessage, 'kind' | 'bytes' | 'code'>): MessageForm {
    const fields = fieldsOfMessage(comparableFieldsOf(description.canonical), masked, this.depthLimit)
    return {
      fields,
      standIns: credentialsOf(description).standIns.filter((token) => token.startsWith('body')),
      template: templateOf(fields, description.fresh.filter(isInBody)),
    }
  }
}

/** A sent message's fields, with the recorded value in each that differs only in fresh values. */
export function withoutFreshValues(recorded: MessageForm, sent: MessageForm): Fields {
  const fresh = recorded.template.filter((slot) => marksLike([slot], sent.fields))
  if (fresh.length === 0) return sent.fields
  return new Map([...sent.fields, ...fresh.map(({ field }) => [field, recorded.fields.get(field) as string] as const)])
}
