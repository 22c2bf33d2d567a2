import type { ResolvedConfig } from 'vite'

type WithTests = ResolvedConfig & { test?: { browser?: { enabled?: boolean } } }

/** Goes by Vitest's plugins. Its environment variable is also set in a dev server that a test has started. */
export function purposeOf({ plugins, test }: WithTests): 'development' | 'browser tests' | 'tests in Node' {
  const names = plugins.map(({ name }) => name)
  // Vitest 4 starts a second server for the pages. From version 5, a project has one server, whose loader is always there.
  if (names.includes('vitest:browser') || (names.includes('vitest:browser:loader') && test?.browser?.enabled))
    return 'browser tests'
  return names.some((name) => /^vitest(:|$)/.test(name)) ? 'tests in Node' : 'development'
}
