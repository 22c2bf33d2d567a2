// Node's HTTP clients behind one face. Each follows redirects, except node:http, and resolves to { status, text }.
import http from 'node:http'
import { text } from 'node:stream/consumers'
import axios from 'axios'
import got from 'got'
import nodeFetch from 'node-fetch'
import * as undici from 'undici'

const earlyFetch = fetch
const earlyRequest = http.request
const read = async (response) => ({ status: response.status, text: await response.text() })

export const nodeRequest = (url, { body, ...options } = {}) =>
  new Promise((resolve, reject) => earlyRequest(url, options, resolve).on('error', reject).end(body))

export const clients = {
  fetch: (url, init) => fetch(url, init).then(read),
  'a fetch taken earlier': (url, init) => earlyFetch(url, init).then(read),
  'node-fetch': (url, init) => nodeFetch(url, init).then(read),
  'undici.fetch': (url, init) => undici.fetch(url, init).then(read),
  'undici.fetch with an Agent of its own': (url, init) =>
    undici.fetch(url, { ...init, dispatcher: new undici.Agent() }).then(read),
  async 'undici.request'(url, init) {
    const response = await undici.request(url, init)
    return { status: response.statusCode, text: await response.body.text() }
  },
  async 'node:http'(url, init) {
    const response = await nodeRequest(url, init)
    return { status: response.statusCode, text: await text(response) }
  },
  async axios(url, { body, ...init } = {}) {
    const { status, data } = await axios({ url, data: body, responseType: 'text', validateStatus: null, ...init })
    return { status, text: data }
  },
  async got(url, init) {
    const { statusCode, body } = await got(url, { throwHttpErrors: false, retry: { limit: 0 }, ...init })
    return { status: statusCode, text: body }
  },
}
