// Prints the milliseconds that one kind of work takes in one scope, until its recordings are saved.
// Arguments: the work, the mode, the folder, the API's host, and how much of the work to do.
import { randomUUID } from 'node:crypto'
import { embed } from 'swetch/server'
import { askQuestions } from './conversations.mjs'
import { JSON_TYPE } from './data.mjs'

const WARM_UP_COUNT = 50

const [work, mode, dataDirectory, host, count] = process.argv.slice(2)

async function writeAndRead(document) {
  const url = `http://${host}/documents`
  const post = { method: 'POST', headers: JSON_TYPE, body: JSON.stringify(document) }
  const written = await (await fetch(url, post)).text()
  const read = await (await fetch(`${url}/${document.id}`)).text()

  const { revision, ...content } = JSON.parse(read)
  if (read !== written || !revision || JSON.stringify(content) !== post.body)
    throw new Error(`${post.body} got the wrong answers ${written} and ${read}`)
}

const works = {
  /** One document is read after each change to it, so that one request has a long history. */
  async history(count) {
    for (let edit = 0; edit < count; edit++) await writeAndRead({ id: 'cart', edit })
  },
  /** Each document has a random id, which the API echoes and a later path holds. */
  async fresh(count) {
    for (let made = 0; made < count; made++) await writeAndRead({ id: randomUUID() })
  },
  messages: (count) => askQuestions(`ws://${host}`, count),
}

async function timeIn(scope, count) {
  const api = embed({ mode, dataDirectory, scope })
  api.install()

  const started = performance.now()
  await works[work](count)
  await api.close()
  const milliseconds = performance.now() - started

  api.assertDone()
  return milliseconds
}

// Loading and compiling would otherwise be most of the smaller time, and hide the growth.
await timeIn('warm-up', WARM_UP_COUNT)
console.log(await timeIn('measured', Number(count)))
