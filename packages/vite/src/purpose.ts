import type { ResolvedConfig } from 'vite'

/** Goes by Vitest's plugins. Its environment variable is also set in a dev server that a test has started. */
export function purposeOf({ plugins }: ResolvedConfig): 'development' | 'browser tests' | 'tests in Node' {
  const names = plugins.map(({ name }) => name)
  if (names.includes('vitest:browser')) return 'browser tests'
  return names.some((name) => /^vitest(:|$)/.test(name)) ? 'tests in Node' : 'development'
}
