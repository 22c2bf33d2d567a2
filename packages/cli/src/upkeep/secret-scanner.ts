import { readFileSync } from 'node:fs'
import {
  decodedBytes,
  decodedPieces,
  decodeFileText,
  digestOfPieces,
  headerPairs,
  headerValue,
  isJsonDocument,
  jsonc,
  lineAt,
  type PlainRequest,
  piecesOfFile,
  type RecordedResponse,
  shorten,
  splitCookieHeader,
  textOf,
} from '@swetch/core/content'
import type { Library, StoredRecording } from '@swetch/core/library'
import { slug } from '@swetch/core/matching'
import {
  Masker,
  maskBody,
  maskEvent,
  maskHeader,
  maskOwnText,
  maskPieces,
  maskResponseHeaders,
  maskTranscript,
  maskUrl,
  PLACEHOLDER,
  type Secrets,
  SeenSecrets,
} from '@swetch/core/secrets'

/** How much of a secret to look for in a folder's name, which is shortened and may have a prefix. */
const START_IN_NAME = 24

/**
 * Finds the secrets in recordings. It learns values as it goes, so scan all the files twice to find every occurrence.
 */
export class SecretScanner {
  private readonly secrets: Secrets
  /** The secrets seen, as a file's or a folder's name would spell them. */
  private readonly slugs = new SeenSecrets()
  private readonly depthLimit: number

  constructor({ settings, secrets }: Library) {
    this.secrets = secrets
    this.depthLimit = settings.limits.jsonDepth
  }

  /** Describes where a recording has secrets, such as `request header authorization`, without revealing them. */
  async scan({ path, request, responses, ownText }: StoredRecording): Promise<string[]> {
    const asking = new Masker(this.secrets, 'request')
    const answering = new Masker(this.secrets, 'response')
    const places = request ? [...this.inRequest(asking, request)] : []

    if (ownText !== undefined) {
      const masked = maskOwnText(answering, ownText, this.depthLimit)
      if (masked !== ownText) places.push(`line ${lineAt(masked, firstDifference(ownText, masked))}`)
    } else {
      if (commentsIn(path).some((comment) => answering.text(comment) !== comment)) places.push('comment')
      for (const [index, response] of responses.entries()) {
        const which = responses.length > 1 ? `response ${index + 1}` : 'response'
        for await (const place of this.inResponse(answering, response)) places.push(`${which} ${place}`)
      }
    }

    if (asking.warnings.length + answering.warnings.length > 0) places.push('an archive, which masking would corrupt')

    for (const secret of [...asking.found, ...answering.found]) {
      if (!secret.includes(PLACEHOLDER)) this.slugs.add(slug(secret, START_IN_NAME, { dots: true }))
    }
    return [...new Set(places)].map((place) => asking.text(place))
  }

  /** Whether the name of a file, a folder or a scope holds a secret. */
  isInName(name: string): boolean {
    return new Masker(this.secrets, 'request').text(name) !== name || this.slugs.mask(name) !== name
  }

  private *inRequest(masker: Masker, { url, headers, body }: PlainRequest): Generator<string> {
    const isSecretCookie = ({ name, value }: { name: string; value: string }): boolean =>
      this.secrets.rules.verdictOn('cookie', 'header') !== 'kept' &&
      masker.value(name, this.secrets.verdictOnCookie(name), value) !== value

    const { password } = new URL(url)
    if (masker.hide(password) !== password || maskUrl(masker, url, this.depthLimit) !== url) yield 'request URL'
    for (const [name, value] of Object.entries(headers)) {
      const holdsSecret =
        name === 'cookie'
          ? splitCookieHeader(value).filter(isSecretCookie).length > 0
          : maskHeader(masker, name, value) !== value
      if (holdsSecret) yield `request header ${name}`
    }
    for (const place of body ? this.inBody(masker, headers['content-type'], body) : []) yield `request ${place}`
  }

  private async *inResponse(
    masker: Masker,
    { statusText, headers, body, messages = [], trailers = {} }: RecordedResponse,
  ): AsyncGenerator<string> {
    if (masker.text(statusText) !== statusText) yield 'status text'
    for (const [name, value] of [headers, trailers].flatMap(headerPairs)) {
      if (maskResponseHeaders(masker, { [name]: value })[name] !== value) yield `header ${name}`
    }

    const leaking = maskTranscript(masker, messages, this.depthLimit).findIndex(
      ({ bytes }, index) => bytes !== messages[index]?.bytes,
    )
    if (leaking >= 0) yield `message ${leaking + 1}`

    if (body.kind === 'bytes')
      yield* this.inBody(masker, headerValue(headers, 'content-type'), decodedBytes(headers, body.bytes) ?? body.bytes)
    else if (body.kind === 'events') {
      const changed = body.events.map(({ text }) => maskEvent(masker, text, this.depthLimit) !== text)
      if (changed.includes(true)) yield `event ${changed.indexOf(true) + 1}`
    } else {
      const pieces = (): AsyncIterable<Buffer> => decodedPieces(headers, piecesOfFile(body.path))
      if ((await digestOfPieces(maskPieces(masker, pieces()))) !== (await digestOfPieces(pieces()))) yield 'body file'
    }
  }

  private *inBody(masker: Masker, contentType: string | undefined, bytes: Buffer): Generator<string> {
    const masked = maskBody(masker, contentType, bytes, this.depthLimit)
    if (masked.equals(bytes)) return

    // Take the field's name from the masked text, since the name itself can be the secret.
    const text = textOf(masked) ?? ''
    const isJson = isJsonDocument(text, this.depthLimit)
    const field = isJson && jsonc().getLocation(text, firstDifference(bytes.toString(), text)).path.join('.')
    yield field ? `body (${shorten(field, 100)})` : 'body'
  }
}

function commentsIn(path: string): string[] {
  const text = decodeFileText(readFileSync(path))
  const comments: string[] = []
  // A fast pre-check, since only hand-edited files have comments. It skips the `//` of a URL.
  if (/(?<!:)\/[/*]/.test(text))
    jsonc().visit(text, { onComment: (at, length) => void comments.push(text.slice(at, at + length)) })
  return comments
}

function firstDifference(left: string, right: string): number {
  let index = 0
  while (index < left.length && left[index] === right[index]) index++
  return index
}
