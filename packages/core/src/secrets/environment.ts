import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'
import { lazy } from '../base/lazy'
import { decodeFileText } from '../content/edited-json'
import { compareText } from '../content/text'
import type { SecretRules } from './secret-rules'
import { looksRandom } from './shapes'

/** Programs read these in the project's folder. Later ones win. */
const ENV_FILES = ['.env', '.env.development', '.env.test', '.env.local', '.env.development.local', '.env.test.local']

/** Variables named so hold secrets too, although as the name of a field the word mostly stands for data. */
const SECRET_VARIABLE = /(^|_)(key|pat|pw|dsn|webhook|hook)(_ur[li])?$/i
/** These are the shell's, swetch's own, or meant to be public. */
const NOT_SECRET = /^(pwd|oldpwd|swetch_.*|npm_package_.*)$|public|publishable|_(file|path|dir)$/i

/** The variables of this process and of the project's `.env` files. */
export class Environment {
  /** Pairs of name and value. A name may have a value in several places. */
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

  /** What a variable holds now, and each part of that which could stand where its secret stood. */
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

/** A short value or an ordinary word would be masked in data too, so it is left to the rules for names. */
function secretsIn(value: string): string[] {
  if (/^\w+:\/\//.test(value)) return value.split(/[/?&=:@]/).filter((part) => part.length >= 16 && looksRandom(part))
  if (value.length < 8 || (/^[~./]|^[a-z]:\\/i.test(value) && !looksRandom(value))) return []

  const isWords = /^[a-z]+([ ._-][a-z]+)*\d{0,3}$/i.test(value) && !/[a-z][A-Z].*[a-z][A-Z]/.test(value)
  const isPhrase = value.split(/[ ._-]/).length >= 3 && value.length >= 20
  return !isWords || isPhrase || (value.length >= 20 && looksRandom(value)) ? [value] : []
}
