// An app that asks for each item once. Arguments: `fetch` or `axios`, the API's origin, and the number of items.
const [client, origin, count] = process.argv.slice(2)

const clients = {
  fetch: () => async (url) => (await fetch(url)).json(),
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
