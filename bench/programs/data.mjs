// The traffic that every tool is given.
import { createHash } from 'node:crypto'

export const API = 'http://api.example.test'
export const JSON_TYPE = { 'content-type': 'application/json' }

export const pathOf = (id) => `/items/${id}`

/** Real APIs give each answer headers of its own. */
export const headersOf = (id) => ({ ...JSON_TYPE, etag: `"item-${id}-version-1"` })

/** About 2 KB of JSON, different throughout for each id. */
export function bodyOf(id) {
  const code = (line) => createHash('sha1').update(`${id} ${line}`).digest('hex')
  const lines = Array.from({ length: 20 }, (_, line) => ({
    line,
    code: code(line),
    label: `Line ${line} of ${id}`,
    inStock: line % 3 > 0,
  }))
  return JSON.stringify({ id, name: `Item ${id}`, lines })
}

/** A GraphQL request of about 2 KB. */
export function queryOf(id) {
  const fields = Array.from({ length: 88 }, (_, field) => `field${field} { id name }`).join(' ')
  return JSON.stringify({
    operationName: 'Item',
    variables: { id },
    query: `query Item($id: ID!) { item(id: $id) { ${fields} } }`,
  })
}
