import { ApolloClient, InMemoryCache } from '@apollo/client'
import axios from 'axios'
import { swetchLink } from 'swetch/apollo'
import axiosInterceptor from 'swetch/axios'

axios.interceptors.request.use(axiosInterceptor({ record: process.env.SWETCH_RECORD }))

export const client = new ApolloClient({
  link: swetchLink({ uri: '/graphql', scope: 'checkout', useGETForQueries: true }),
  cache: new InMemoryCache(),
})

// @ts-expect-error There is no such mode.
axiosInterceptor({ mode: 'rewind' })
// @ts-expect-error There is no such mode.
swetchLink({ mode: 'rewind' })
