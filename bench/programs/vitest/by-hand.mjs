// The limit: a fetch that makes its answer on the spot, with no tool.
import { bodyOf, headersOf } from '../data.mjs'

globalThis.fetch = async (url) => {
  const id = Number(url.split('/').at(-1))
  return new Response(bodyOf(id), { headers: headersOf(id) })
}
