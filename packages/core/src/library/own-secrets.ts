import { isDeepStrictEqual } from 'node:util'
import { boundedMap } from '../base/bounded-map'
import { lazy } from '../base/lazy'
import { type PlainRequest, withText } from '../content/messages'
import { Substitutions } from '../content/substitutions'
import { isGuessable } from '../matching/credentials'
import { comparableFieldsOf } from '../matching/fresh-marks'
import type { Identifier, Identity } from '../matching/identifier'
import { differsOnlyInSecrets, isPlaceForDummy, type KnowsSecret } from '../matching/masked-fields'
import type { Environment } from '../secrets/environment'
import type { Masker } from '../secrets/masker'
import { digestOfSecret, fitsDigest } from '../secrets/secret-digest'
import type { Secrets } from '../secrets/secrets'
import type { StandInIssuer } from './stand-in-issuer'

/**
 * Handles the app's own secrets that no name or shape rule finds in a request, such as an API key in a path. The
 * recording lists them in `secrets`, by digest or by environment variable, so that replay can recognise them.
 */
export class OwnSecrets {
  /** The secrets in environment variables, each with its variable's name. They are masked wherever they turn up. */
  private readonly variables = lazy(() => {
    const variables = this.environment.secrets(this.secrets.rules)
    for (const secret of variables.keys()) {
      this.secrets.seen.addSurely(secret, { inBase64: true })
      this.issuer.addOwn(secret)
    }
    return variables
  })
  private readonly passwords = boundedMap<string, true>(10_000)

  constructor(
    private readonly environment: Environment,
    private readonly identifier: Identifier,
    private readonly secrets: Secrets,
    private readonly issuer: StandInIssuer,
  ) {}

  /** Learns the secrets in environment variables. Call it before masking anything that will be saved. */
  learnVariables(): void {
    this.variables()
  }

  variableOf(secret: string): string | undefined {
    return this.variables().get(secret)
  }

  /** The entries of the `secrets` list in this request's recording: `env:NAME` or a digest. */
  async tokensFor(request: PlainRequest, identity: Identity): Promise<string[]> {
    const { masker, masked } = identity
    const variables: string[] = []
    for (const secret of masker.own.keys()) {
      const name = this.variableOf(secret)
      if (name && (await this.hidesDummy(request, identity, secret))) variables.push(`env:${name}`)
    }
    return [...variables, ...this.digestsFor(masker, masked)]
  }

  digestsFor({ own, recognised, found }: Masker, { method, url }: PlainRequest): string[] {
    for (const [secret, name] of own)
      if (isGuessable(secret, name || (this.variableOf(secret) ?? ''))) this.passwords.set(secret, true)
    const needsDigest = (secret: string): boolean =>
      own.has(secret) && !found.includes(secret) && !this.passwords.has(secret)
    return [...recognised].filter(needsDigest).map((secret) => digestOfSecret(secret, `${method} ${url}`))
  }

  /** Whether the request would miss its recording if this secret were replaced with a dummy. */
  private async hidesDummy(request: PlainRequest, { canonical, masker }: Identity, secret: string): Promise<boolean> {
    if (!masker.found.includes(secret)) return true

    const values = new Substitutions()
    values.add(secret)
    const withDummy = await this.identifier.identify(withText(request, (text) => values.replace(text, () => 'dummy')))
    const [saved, asked] = [comparableFieldsOf(canonical), comparableFieldsOf(withDummy.canonical)]
    const mayBeDummy = (field: string, value: string): boolean => isPlaceForDummy(this.secrets.rules, field, value)
    return !isDeepStrictEqual(saved, asked) && !differsOnlyInSecrets(saved, () => false, asked, mayBeDummy)
  }
}

/** Whether a value is one of the secrets that a recording's `secrets` name. */
export function knowsSecretBy(tokens: string[], environment: Environment): KnowsSecret {
  return (value) =>
    tokens.some((token) =>
      token.startsWith('env:') ? environment.valuesOf(token.slice(4)).includes(value) : fitsDigest(value, token),
    )
}

/** Merges `secrets` lists, sorted and without duplicates. Returns undefined if the result is empty. */
export function joinTokens(...lists: (string[] | undefined)[]): string[] | undefined {
  const tokens = [...new Set(lists.flatMap((list) => list ?? []))].sort()
  return tokens.length > 0 ? tokens : undefined
}
