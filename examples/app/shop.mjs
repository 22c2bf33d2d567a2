// The app's side of the API, the same in Node and in the page. It uses three clients, to show each shim.
import { ApolloClient, gql, InMemoryCache } from '@apollo/client'
import axios from 'axios'
import swetch from 'swetch'
import { swetchLink } from 'swetch/apollo'
import axiosInterceptor from 'swetch/axios'

const BREWING = gql`
  query Brewing($tea: ID!) {
    brewing(tea: $tea) {
      celsius
      minutes
    }
  }
`

/** `api` is the API's address, and `server` is swetch's. The shims name no mode, so the server's decides. */
export function openShop({ api, server }) {
  const fetch = swetch({ server, origin: api })

  const rest = axios.create({ baseURL: api })
  rest.interceptors.request.use(axiosInterceptor({ server }))

  const apollo = new ApolloClient({ link: swetchLink({ server, uri: `${api}/graphql` }), cache: new InMemoryCache() })

  return {
    async teas() {
      const response = await fetch('/teas')
      if (!response.ok) throw new Error(`The list of teas came with status ${response.status}.`)
      return response.json()
    },

    async tinsInStock(tea) {
      const { data } = await rest.get('/stock', { params: { tea } })
      return data.tins
    },

    async brewing(tea) {
      const { data } = await apollo.query({ query: BREWING, variables: { tea } })
      return data.brewing
    },

    /** Its body holds the time, so no two orders are the same. An order that has an id gets it back from the API. */
    async order(tea, id) {
      const response = await fetch('/orders', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ id, tea, orderedAt: new Date().toISOString() }),
      })
      const { id: confirmedId, message, errors } = await response.json()
      return { status: response.status, id, confirmedId, message: message ?? errors[0].message }
    },
  }
}
