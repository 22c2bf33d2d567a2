import { buffer } from 'node:stream/consumers'
import { boundedMap } from '../base/bounded-map'
import {
  type CapturedResponse,
  EMPTY_BODY,
  type PlainRequest,
  piecesOfFile,
  type RecordedResponse,
} from '../content/messages'
import { maskSavedRequest } from '../matching/masked-request'
import type { Settings } from '../options/settings'
import { maskPieces } from '../secrets/mask-body'
import { maskOwnText } from '../secrets/mask-own-text'
import { maskResponse } from '../secrets/mask-response'
import { Masker } from '../secrets/masker'
import { digestOfSecret } from '../secrets/secret-digest'
import type { Secrets } from '../secrets/secrets'
import type { Recording } from './recording'
import type { Store } from './store'

/** Masks whatever is about to be written, with all that the library has learned. */
export class Masking {
  /** Where each secret first turned up. One that a response brought is replayed masked, and so is sent back masked. */
  private readonly origins = boundedMap<string, { turn: number; isIssued: boolean }>(10_000)

  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly secrets: Secrets,
  ) {}

  /** A body that is too large for memory is written beside `path`, under that recording's name. */
  async response(response: CapturedResponse, path: string, turn: number): Promise<RecordedResponse> {
    const { body } = response
    const masker = new Masker(this.secrets, 'response')
    const isLarge = body.kind === 'large' || body.kind === 'file'
    const masked = maskResponse(
      masker,
      { ...response, body: isLarge ? EMPTY_BODY : body },
      this.settings.limits.jsonDepth,
    )
    this.noteOrigins(masker, turn)
    if (!isLarge) return masked

    const pieces = (): AsyncIterable<Buffer> =>
      maskPieces(masker, body.kind === 'file' ? piecesOfFile(body.path) : body.pieces())
    if (this.settings.serializeResponse) return { ...masked, body: { kind: 'bytes', bytes: await buffer(pieces()) } }
    return { ...masked, body: await this.store.writeLargeBody(path, masked.headers, pieces) }
  }

  /** Masks a saved response again. A large body is gone through only where it is to move, since that takes long. */
  async savedResponse(response: RecordedResponse, path: string, turn: number): Promise<RecordedResponse> {
    const { body } = response
    if (body.kind !== 'file' || !body.path.startsWith(path.replace(/json$/, '')))
      return this.response(response, path, turn)
    return { ...(await this.response({ ...response, body: EMPTY_BODY }, path, turn)), body }
  }

  /** Masks a saved request again. `secrets` are the digests that its file has. */
  savedRequest(
    saved: PlainRequest,
    secrets: string[] | undefined,
    turn: number,
  ): Pick<Recording, 'request' | 'secrets'> {
    const masker = new Masker(this.secrets, 'request')
    const request = maskSavedRequest(masker, saved, this.settings.limits)
    this.noteOrigins(masker, turn)
    return { request, secrets: joinDigests(secrets, this.digestsFor(masker, request)) }
  }

  ownText(text: string): string {
    return maskOwnText(new Masker(this.secrets, 'response'), text, this.settings.limits.jsonDepth)
  }

  /** By these, replay knows the secrets of a request that no rule finds, and that the app has of its own. */
  digestsFor({ recognised, found }: Masker, { method, url }: PlainRequest): string[] {
    const own = [...recognised].filter((secret) => !found.includes(secret) && !this.origins.get(secret)?.isIssued)
    return own.flatMap((secret) => digestOfSecret(secret, `${method} ${url}`) ?? [])
  }

  noteOrigins({ found, recognised, side }: Masker, turn: number): void {
    const isIssued = side === 'response'
    for (const secret of [...found, ...recognised]) {
      const known = this.origins.get(secret)
      if (!known || turn < known.turn || (turn === known.turn && !isIssued))
        this.origins.set(secret, { turn, isIssued })
    }
  }
}

/** Undefined where there are none. */
export function joinDigests(...lists: (string[] | undefined)[]): string[] | undefined {
  const digests = [...new Set(lists.flatMap((list) => list ?? []))].sort()
  return digests.length > 0 ? digests : undefined
}
