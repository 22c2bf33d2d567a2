import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const [{ ApolloClient, InMemoryCache, gql }, { swetchLink }] =
  process.argv[2] === 'require'
    ? [require('@apollo/client/core'), require('swetch/apollo')]
    : [await import('@apollo/client/core/index.js'), await import('swetch/apollo')]

const client = new ApolloClient({ link: swetchLink({ uri: `${process.env.API}/graphql` }), cache: new InMemoryCache() })
const { data } = await client.query({ query: gql('{ greet(name: "Ada") }') })

assert.equal(data.greet, 'Hello, Ada')
assert.throws(() => createRequire(require.resolve('@apollo/client/package.json'))('react'), /Cannot find module/)
