// An app that asks for each item once. Arguments: a client, the API's origin, and the number of items.
const [client, origin, count] = process.argv.slice(2)

const clients = {
  fetch: () => async (url) => (await fetch(url)).json(),
  /** What an intercepted fetch must do at the least: ask a server through node:http, and make a Response. */
  async hop() {
    const { get } = await import('node:http')
    const bodyAt = (url) =>
      new Promise((resolve) =>
        get(url, (response) => {
          const pieces = []
          response.on('data', (piece) => pieces.push(piece)).on('end', () => resolve(Buffer.concat(pieces)))
        }),
      )
    return async (url) => new Response(await bodyAt(url)).json()
  },
  async axios() {
    const { default: axios } = await import('axios')
    return async (url) => (await axios.get(url)).data
  },
}
const get = await clients[client]()

for (let id = 0; id < Number(count); id++) {
  const item = await get(`${origin}/items/${id}`)
  if (item.id !== id) throw new Error(`Item ${id} got a wrong answer: ${JSON.stringify(item).slice(0, 500)}`)
}
