const { test } = require('node:test')
const { roundTripThrough } = require('../round-trip.cjs')

module.exports = (format, { server, axios, axiosInterceptor, apollo, swetchLink }) => {
  test(`${format}: the axios interceptor records and replays`, () =>
    roundTripThrough(server, async (url, options) => {
      const client = axios.create()
      client.interceptors.request.use(axiosInterceptor(options))
      return (await client.get(url)).data.data
    }))

  test(`${format}: the Apollo link records and replays`, () =>
    roundTripThrough(server, async (uri, options) => {
      const { ApolloClient, InMemoryCache, gql } = apollo
      const client = new ApolloClient({ link: swetchLink({ uri, ...options }), cache: new InMemoryCache() })
      return (await client.query({ query: gql('query City { city }') })).data
    }))
}
