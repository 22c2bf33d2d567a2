import type { PlainRequest, RecordedResponse } from '@swetch/core/content'
import type { Engine } from '@swetch/core/engine'
import { maskRequest } from '@swetch/core/matching'
import { Masker, maskResponse, type Secrets } from '@swetch/core/secrets'

/** Masks what the page is about to get. Files pass through it too, because one may have been saved before a masking rule was added. */
export class Redactor {
  private readonly secrets: Secrets

  constructor(private readonly engine: Engine) {
    this.secrets = engine.library.secretsForShowing()
  }

  /** Grows whenever another secret becomes known. */
  get version(): number {
    return this.secrets.seen.version + this.engine.library.secrets.seen.version
  }

  text(text: string): string {
    return new Masker(this.secrets, 'request').text(text)
  }

  /** For text that was masked before, and may hold a secret that has been seen since. */
  again(text: string): string {
    return this.secrets.seen.mask(text)
  }

  /** Leaves out a body of more than `largestBody` bytes, or one that decompresses past the limits. */
  request(request: PlainRequest, largestBody: number): PlainRequest {
    const mask = (body: Buffer | undefined): PlainRequest =>
      maskRequest(new Masker(this.secrets, 'request'), { ...request, body }, this.engine.settings.limits)
    try {
      return mask(request.body && request.body.length <= largestBody ? request.body : undefined)
    } catch {
      return mask(undefined)
    }
  }

  response(response: RecordedResponse): RecordedResponse {
    return maskResponse(new Masker(this.secrets, 'response'), response, this.engine.settings.limits.jsonDepth)
  }
}
