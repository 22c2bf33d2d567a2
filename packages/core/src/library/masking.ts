import { buffer } from 'node:stream/consumers'
import { withoutChecksums } from '../content/checksums'
import { codingMark, decodedPieces, withoutCoding } from '../content/coded-body'
import { codingsOfBody } from '../content/compression'
import { headerValue } from '../content/headers'
import {
  type CapturedResponse,
  digestOfPieces,
  EMPTY_BODY,
  type FreshMark,
  piecesOfFile,
  type RecordedResponse,
} from '../content/messages'
import { maskSavedRequest } from '../matching/masked-request'
import type { Settings } from '../options/settings'
import { maskPieces } from '../secrets/mask-body'
import { maskOwnText } from '../secrets/mask-own-text'
import { maskResponse } from '../secrets/mask-response'
import { Masker } from '../secrets/masker'
import type { Secrets } from '../secrets/secrets'
import type { Head } from './draft'
import { joinTokens, type OwnSecrets } from './own-secrets'
import { definedIn } from './recording'
import type { Store } from './store'

/** Masks whatever is about to be written, with all that the library has learned. */
export class Masking {
  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly secrets: Secrets,
    private readonly ownSecrets: OwnSecrets,
  ) {}

  /** Masks a response. A body too large for memory is streamed into a body file beside the recording at `path`. */
  async response(
    given: CapturedResponse,
    path: string,
    masker = new Masker(this.secrets, 'response'),
  ): Promise<RecordedResponse> {
    const response = await this.decodedIfSecret(given)
    const { body, failure } = response
    const isLarge = body.kind === 'large' || body.kind === 'file'
    const masked = maskResponse(
      masker,
      { ...response, body: isLarge ? EMPTY_BODY : body },
      this.settings.limits.jsonDepth,
    )
    if (failure) masked.failure = { ...failure, message: masker.text(failure.message) }
    if (!isLarge) return this.withEtagFollowed(response, masked)

    const isCoded = codingsOfBody(response.headers).length > 0
    const pieces = (): AsyncIterable<Buffer> => (isCoded ? piecesOf(body) : maskPieces(masker, piecesOf(body)))
    if (this.settings.serializeResponse) return { ...masked, body: { kind: 'bytes', bytes: await buffer(pieces()) } }
    const before = masker.found.length + masker.recognised.size
    const file = await this.store.writeLargeBody(path, response.headers, pieces)
    const isChanged = masker.found.length + masker.recognised.size > before
    return { ...masked, headers: isChanged ? withoutChecksums(masked.headers) : masked.headers, body: file }
  }

  /** Masking a compressed body needs all of it in memory, so a larger one that holds a secret is decompressed. */
  private async decodedIfSecret(response: CapturedResponse): Promise<CapturedResponse> {
    const { headers, body, trailers } = response
    if ((body.kind !== 'large' && body.kind !== 'file') || codingsOfBody(headers).length === 0) return response

    const pieces = (): AsyncIterable<Buffer> => decodedPieces(headers, piecesOf(body))
    const masked = maskPieces(new Masker(this.secrets, 'response'), pieces())
    if ((await digestOfPieces(masked)) === (await digestOfPieces(pieces()))) return response

    return {
      ...response,
      headers: withoutChecksums(withoutCoding(headers)),
      body: { kind: 'large', pieces },
      coding: codingMark(headerValue(headers, 'content-encoding') as string, undefined),
      ...(trailers && { trailers: withoutChecksums(trailers) }),
    }
  }

  /**
   * Masking a body changes an ETag that is its MD5. Later requests that send the ETag must be saved with the new one.
   */
  private withEtagFollowed({ headers }: CapturedResponse, masked: RecordedResponse): RecordedResponse {
    const [real, saved] = [headers, masked.headers].map(
      (all) => /[\da-f]{32}/i.exec(headerValue(all, 'etag') ?? '')?.[0],
    )
    if (real && saved && real !== saved) {
      this.secrets.setStandIn(real, saved)
      this.secrets.handedOut.addSurely(real)
    }
    return masked
  }

  /**
   * Masks a saved response again. A large body file is slow to mask, so it is skipped unless the recording is moving.
   */
  async savedResponse(response: RecordedResponse, path: string): Promise<RecordedResponse> {
    const { body } = response
    if (body.kind !== 'file' || !body.path.startsWith(path.replace(/json$/, ''))) return this.response(response, path)
    return { ...(await this.response({ ...response, body: EMPTY_BODY }, path)), body }
  }

  /** Masks a saved request and its marks again. */
  head({ scope, request: saved, fresh, order, secrets }: Head, masker = new Masker(this.secrets, 'request')): Head {
    const request = saved && maskSavedRequest(masker, saved, this.settings.limits)
    const digests = request && this.ownSecrets.digestsFor(masker, request)
    return definedIn({ scope, request, fresh: this.marks(fresh), order, secrets: joinTokens(secrets, digests) })
  }

  /** Drops the fresh marks whose value has turned out to be a secret. */
  marks(marks: FreshMark[] | undefined): FreshMark[] | undefined {
    const masker = new Masker(this.secrets, 'request')
    const kept = marks?.filter(({ field, value }) => maskField(masker, field, value) === value)
    return kept?.length ? kept : undefined
  }

  ownText(text: string): string {
    return maskOwnText(new Masker(this.secrets, 'response'), text, this.settings.limits.jsonDepth)
  }
}

function piecesOf(body: Extract<CapturedResponse['body'], { kind: 'large' | 'file' }>): AsyncIterable<Buffer> {
  return body.kind === 'file' ? piecesOfFile(body.path) : body.pieces()
}

/**
 * The built-in name rules were applied before the value was marked, so only names in `secrets.mask` are checked here.
 */
function maskField(masker: Masker, field: string, value: string): string {
  const isChosen = field.split('.').some((name) => masker.secrets.rules.verdictOn(name, 'field') === 'chosen')
  return isChosen ? masker.hide(value) : masker.bareText(value)
}
