// The traffic that every tool is given.
import { createHash } from 'node:crypto'

export const API = 'http://api.example.test'
export const JSON_TYPE = { 'content-type': 'application/json' }

export const pathOf = (id) => `/items/${id}`
export const searchOf = (id) => `/search?id=${id}`

/** The first 50,000 items share one scope, and the rest have a scope for every ten, so that both kinds of size count. */
export const scopeOf = (id) => (id < 50_000 ? 'large' : `test-${Math.floor(id / 10)}`)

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

export function checkBody(id, body) {
  if (body !== bodyOf(id)) throw new Error(`Item ${id} got a wrong answer: ${body.slice(0, 500)}`)
}

/** A listener for node:http that serves this many items from a Map, with as little work as it can. */
export function itemsListener(count) {
  const answers = new Map()
  for (let id = 0; id < count; id++) {
    const body = Buffer.from(bodyOf(id))
    answers.set(pathOf(id), { headers: { ...headersOf(id), 'content-length': String(body.length) }, body })
  }

  return (request, response) => {
    const answer = answers.get(request.url)
    if (answer) response.writeHead(200, answer.headers).end(answer.body)
    else response.writeHead(404).end()
  }
}
