// Prints the milliseconds that the first request of a process takes. Arguments: the folder, and `hit` or `miss`.
import { embed } from 'swetch/server'
import { API, checkBody, searchOf } from './data.mjs'

const [dataDirectory, outcome] = process.argv.slice(2)
const api = embed({ dataDirectory })

const started = performance.now()
const response = await api.fetch(API + searchOf(outcome === 'hit' ? 7 : 'none'))
const body = await response.text()
const milliseconds = performance.now() - started

if (outcome === 'hit') checkBody(7, body)
else if (response.status !== 404 || !body.includes('query.id'))
  throw new Error(`The miss does not name the field that differs: ${body}`)
console.log(milliseconds)
await api.close()
