// Prints how many sequential calls of fetch and .json() a tool answers in a second.
// Arguments: the tool, the number of items, and the folder of swetch's recordings.
import { API, bodyOf, checkBody, headersOf, pathOf } from './data.mjs'

const [tool, count, dataDirectory] = process.argv.slice(2)
const urls = Array.from({ length: Number(count) }, (_, id) => API + pathOf(id))

const tools = {
  swetch: async () => (await import('swetch/server')).embed({ dataDirectory }).fetch,

  async MockAgent() {
    const { MockAgent, setGlobalDispatcher } = await import('undici')
    const agent = new MockAgent()
    agent.disableNetConnect()
    for (const id of urls.keys()) {
      const interceptor = agent.get(API).intercept({ path: pathOf(id) })
      interceptor.reply(200, bodyOf(id), { headers: headersOf(id) }).persist()
    }
    setGlobalDispatcher(agent)
    return fetch
  },
}
const call = await tools[tool]()

async function rateOver(milliseconds) {
  const started = performance.now()
  let calls = 0
  for (; performance.now() - started < milliseconds; calls++) {
    const id = calls % urls.length
    const item = await (await call(urls[id])).json()
    if (item.id !== id) throw new Error(`Item ${id} got a wrong answer: ${JSON.stringify(item).slice(0, 500)}`)
  }
  return (calls * 1000) / (performance.now() - started)
}

for (const [id, url] of urls.entries()) checkBody(id, await (await call(url)).text())
await rateOver(1500)
console.log(await rateOver(1000))
process.exit(0)
