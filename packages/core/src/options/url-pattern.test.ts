import { expect, test } from 'vitest'
import { compileUrlPattern } from './url-pattern'

test.each([
  ['api.example.com', 'http://api.example.com:8080/a', true],
  ['https://api.example.com', 'https://api.example.com:8443/', false],
  ['*.example.com/users/:id', 'https://eu.example.com/users/7/posts', true],
  ['*.example.com', 'https://other.test/a.example.com', false],
  ['/search', 'https://example.com/searches', false],
])('%s covers %s: %s', (pattern, url, covers) => expect(compileUrlPattern(pattern)(url)).toBe(covers))
