import { readFileSync } from 'node:fs'
import { displayPath } from '../base/display-path'
import { SwetchError } from '../base/errors'
import { digest } from '../content/digest'
import { decodeFileText } from '../content/edited-json'
import type { RecordedResponse } from '../content/messages'
import { maskResponse } from '../secrets/mask-response'
import { Masker } from '../secrets/masker'
import { Secrets } from '../secrets/secrets'
import { Draft } from './draft'
import { editedResponse, type ResponseEdit } from './edit-response'
import { readRecording } from './read-recording'
import type { StoredRecording } from './recording'
import { spliceResponse } from './splice-response'
import type { Store } from './store'
import type { Writer } from './writer'

/** One response, as its file holds it at this moment. */
export interface OpenedForEditing {
  recording: StoredRecording
  response: RecordedResponse
  /** Changes whenever the file does, or the response's body file. */
  version: string
}

/** Whether a response has the status, headers and body that an edit changes. */
export function isEditable({ request }: StoredRecording, response: RecordedResponse | undefined): boolean {
  return !!request && !!response && !response.messages && !response.failure
}

/** Saves a person's change to one response, and leaves the rest of its file as it is. */
export class Editor {
  constructor(
    private readonly store: Store,
    private readonly writer: Writer,
    private readonly secrets: Secrets,
    private readonly depthLimit: number,
  ) {}

  /** `turn` counts the file's responses from 0. */
  open(path: string, turn: number): OpenedForEditing {
    const { recording, version } = readVersion(path, turn)
    const response = recording.responses[turn] as RecordedResponse
    if (isEditable(recording, response)) return { recording, response, version }

    const message = `Response ${turn + 1} of ${displayPath(path)} is missing, or is not an ordinary HTTP response. Edit the file itself.`
    throw new SwetchError('SWETCH_CANNOT_EDIT', message, { status: 409 })
  }

  /** Refuses where the file is no longer the `version` that was opened. Resolves to whether a secret was masked. */
  save(path: string, turn: number, version: string, edit: ResponseEdit): Promise<{ isMasked: boolean }> {
    return this.store.inTurn(path, async () => {
      const current = readVersion(path, turn)
      if (current.version !== version) {
        const message = `${displayPath(path)} has changed since you opened it, so nothing was saved.`
        throw new SwetchError('SWETCH_EDIT_CONFLICT', message, { status: 409 })
      }
      const { recording, response: old } = this.open(path, turn)

      // A typed value is often made up, so the library does not learn to mask it in other recordings.
      const masker = new Masker(new Secrets(this.secrets.rules, this.secrets), 'response')
      const response = maskResponse(masker, editedResponse(old, edit, this.depthLimit), this.depthLimit)

      const edited = { ...recording, responses: recording.responses.with(turn, response) }
      await this.store.write(path, edited, spliceResponse(current.text, recording, turn, response, this.depthLimit))
      await this.renewDraft(path)
      return { isMasked: masker.found.length + masker.recognised.size > 0 }
    })
  }

  /**
   * A file that this run recorded has a draft, which would write the old response back. The new draft holds the edit,
   * and still lets a secret that comes to light later be masked in the file.
   */
  private async renewDraft(path: string): Promise<void> {
    const old = this.writer.drafts.get(path)
    if (!old) return

    // A sequence that is being recorded goes on. Otherwise the file is no longer this pass's, so `auto` replays it.
    const goesOn = old.pass.keeps !== 'latest' && !old.pass.appends
    const draft = new Draft(path, old.scope, goesOn ? old.pass : { keeps: 'scope', appends: true })
    draft.secretsVersion = old.secretsVersion
    draft.turns = await this.writer.turnsOf(draft, true)
    this.writer.drafts.set(path, draft)
  }
}

/** Reads past the cache. The text comes first, so that a change in between makes the version stale and not the response. */
function readVersion(path: string, turn: number): { text: string; recording: StoredRecording; version: string } {
  const bytes = readFileSync(path)
  const recording = readRecording(path, { acceptsAnyText: true })
  const body = recording.responses[turn]?.body
  const version = digest(Buffer.concat(body?.kind === 'bytes' ? [bytes, body.bytes] : [bytes]), 32)
  return { text: decodeFileText(bytes), recording, version }
}
