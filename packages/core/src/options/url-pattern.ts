import { escapeRegExp } from '@swetch/client/url-pattern'

// The shims' `bypass` takes the same patterns, so they live where a browser can load them.
export { compileUrlPattern, escapeRegExp, originPattern } from '@swetch/client/url-pattern'

/** Tests a whole text against a pattern in which `*` stands for any text. */
export function wildcard(pattern: string, flags = ''): RegExp {
  return new RegExp(`^${escapeRegExp(pattern).replace(/\*+/g, '.*')}$`, `s${flags}`)
}
