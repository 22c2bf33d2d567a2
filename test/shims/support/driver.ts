// Makes one GraphQL request through any client, and reports what the app saw. Bundled for Node and for the browser.
import { ApolloClient, ApolloLink, gql, InMemoryCache } from '@apollo/client/core'
import { BatchHttpLink } from '@apollo/client/link/batch-http'
import { HttpLink } from '@apollo/client/link/http'
import { createPersistedQueryLink } from '@apollo/client/link/persisted-queries'
import axios from 'axios'
import swetch from 'swetch'
import { swetchLink } from 'swetch/apollo'
import axiosInterceptor from 'swetch/axios'

export { axios, axiosInterceptor, swetch }

const QUERY = 'query Greet($name: String) { greet(name: $name) }'
const bodyOf = (name) => ({ operationName: 'Greet', query: QUERY, variables: { name } })

async function askFetch(options, { url, name, headers, credentials }) {
  const response = await swetch(options)(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(bodyOf(name)),
    credentials,
  })
  return { ...headOf(response), body: await response.json() }
}

const headOf = ({ status, statusText, headers, url }) => ({
  status,
  statusText,
  headers: Object.fromEntries(headers),
  url,
})

async function askAxios(adapter, options, { url, name, headers, credentials }) {
  const client = axios.create({ adapter })
  client.interceptors.request.use(axiosInterceptor(options))

  const withCredentials = { include: true, omit: false }[credentials]
  const response = await client.post(url, bodyOf(name), { headers, withCredentials }).catch((error) => {
    if (error.response && error.response.status !== 200) return error.response
    throw error
  })
  const { status, statusText, request, data } = response
  const finalUrl = request.res?.responseUrl ?? request.responseURL ?? request.url
  return { status, statusText, headers: response.headers.toJSON(), url: finalUrl, body: data }
}

const query = (link, name) =>
  new ApolloClient({ link, cache: new InMemoryCache() }).query({ query: gql(QUERY), variables: { name } })

async function askApollo(terminating, name) {
  let operation
  const spy = new ApolloLink((current, forward) => {
    operation = current
    return forward(current)
  })

  const body = await query(spy.concat(terminating), name).then(
    ({ data }) => ({ data }),
    (error) => {
      // Apollo Client 3 wraps the error and parses its body, and 4 does neither.
      const failure = error.networkError ?? error
      if (failure.statusCode) return failure.result ?? JSON.parse(failure.bodyText)
      throw failure
    },
  )
  return { ...headOf(operation.getContext().response), body }
}

const CLIENTS = {
  fetch: askFetch,
  'axios http': (options, request) => askAxios('http', options, request),
  'axios fetch': (options, request) => askAxios('fetch', options, request),
  'axios xhr': (options, request) => askAxios('xhr', options, request),
  apollo: (options, { url, name, ...rest }) => askApollo(swetchLink({ ...options, uri: url, ...rest }), name),
}

export async function ask(client, options, request) {
  try {
    return await CLIENTS[client](options, { name: 'Ada', ...request })
  } catch ({ name, message, code }) {
    return { error: { name, message, code } }
  }
}

async function sha256(text) {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, '0')).join('')
}

const LINKS = {
  'an HttpLink with the fetch shim': (options, uri) => new HttpLink({ uri, fetch: swetch(options) }),
  'GET queries': (options, uri) => swetchLink({ ...options, uri, useGETForQueries: true }),
  batches: (options, uri) => new BatchHttpLink({ uri, fetch: swetch(options), batchMax: 2, batchInterval: 10_000 }),
  'persisted queries': (options, uri) => createPersistedQueryLink({ sha256 }).concat(swetchLink({ ...options, uri })),
}

/** Greets two names at once, over one link. */
export async function greetOver(style, options, uri) {
  const link = LINKS[style](options, uri)
  const results = await Promise.all([query(link, 'Ada'), query(link, 'Grace')])
  return results.map(({ data }) => data.greet)
}
