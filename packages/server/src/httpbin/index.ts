import type { StubDefinition } from '../stubs/types'

/** httpbin's routes. */
export function httpbinStubs(): StubDefinition[] {
  return []
}
