import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'
import { lazy } from '../base/lazy'
import { decodeFileText } from '../content/edited-json'
import { compareText } from '../content/text'
import type { SecretRules } from './secret-rules'
import { looksRandom } from './shapes'

/** The `.env` files that frameworks commonly load from the project's folder. */
const ENV_FILES = ['', '.development', '.test', '.production'].flatMap((mode) => [`.env${mode}`, `.env${mode}.local`])

/** Name endings that mark an environment variable as a secret. A body field with such a name is usually data. */
const SECRET_VARIABLE = /(^|_)(key|pat|pw|dsn|webhook|hook)(_ur[li])?$/i
/** Variables that may be named like secrets but are not: the shell's, npm's, swetch's own, public keys and paths. */
const NOT_SECRET = /^(pwd|oldpwd|swetch_.*|npm_package_.*)$|public|publishable|_(file|path|dir)$/i

/** The variables of this process and of the project's `.env` files. */
export class Environment {
  /** Every name and value. A name appears more than once if several files, or the process too, set it. */
  readonly variables: () => [name: string, value: string][] = lazy(() => {
    const files = ENV_FILES.map((name) => join(this.folder, name)).filter((path) =>
      statSync(path, { throwIfNoEntry: false })?.isFile(),
    )
    const sources = [
      ...files.map((path) => parseEnv(decodeFileText(readFileSync(path)).replace(/\r\n?/g, '\n'))),
      process.env,
    ]
    return sources.flatMap((source) => Object.entries(source as Record<string, string>))
  })

  constructor(private readonly folder: string) {}

  /** A variable's current values. A URL is also split into its parts, since the secret may be just one of them. */
  valuesOf(name: string): string[] {
    const values = [
      ...this.variables()
        .filter(([own]) => own === name)
        .map(([, value]) => value),
      process.env[name] ?? '',
    ]
    return values
      .flatMap((value) => (URL.canParse(value) ? [value, ...value.split(/[/?&=:@]/)] : [value]))
      .filter(Boolean)
  }

  /** The values that are secrets, each with the name of its variable. */
  secrets(rules: SecretRules): Map<string, string> {
    const secrets = new Map<string, string>()
    for (const [name, value] of this.variables().toSorted(([left], [right]) => compareText(right, left))) {
      const verdict = rules.verdictOn(name, 'field')
      const isNamedSo =
        verdict === 'chosen' ||
        (!NOT_SECRET.test(name) &&
          (verdict === 'sure' || verdict === 'likely' || (verdict !== 'kept' && SECRET_VARIABLE.test(name))))
      // The password in a URL is a secret whatever the variable is called.
      const password = verdict === 'kept' ? undefined : /^\w+:\/\/[^/:@]*:([^/@]+)@/.exec(value)?.[1]
      const found = [...(isNamedSo ? secretsIn(value) : []), ...(password ? secretsIn(password) : [])]
      for (const secret of rules.keepsValue(value) ? [] : found) secrets.set(secret, name)
    }
    return secrets
  }
}

/**
 * The parts of a variable's value to mask wherever they appear. Short values and ordinary words are skipped, because
 * they also occur in normal data. Those are still masked in a field that is named like a secret.
 */
function secretsIn(value: string): string[] {
  if (/^\w+:\/\//.test(value)) return value.split(/[/?&=:@]/).filter((part) => part.length >= 16 && looksRandom(part))
  if (value.length < 8 || (/^[~./]|^[a-z]:\\/i.test(value) && !looksRandom(value))) return []

  const isWords = /^[a-z]+([ ._-][a-z]+)*\d{0,3}$/i.test(value) && !/[a-z][A-Z].*[a-z][A-Z]/.test(value)
  const isPhrase = value.split(/[ ._-]/).length >= 3 && value.length >= 20
  return !isWords || isPhrase || (value.length >= 20 && looksRandom(value)) ? [value] : []
}
