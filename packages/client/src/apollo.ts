// The one path that Apollo Client 3 and 4 both resolve from ESM, and that loads no React.
import { HttpLink } from '@apollo/client/link/http/index.js'
import { resolveShimOptions, type ShimOptions } from './options'
import { shimOver } from './swetch'

/** The options of every shim, and those of Apollo's `HttpLink`. A `fetch` among them makes the hop to swetch. */
export type SwetchLinkOptions = ShimOptions & NonNullable<ConstructorParameters<typeof HttpLink>[0]>

const HTTP_LINK_OPTION_NAMES = [
  'uri',
  'fetch',
  'headers',
  'credentials',
  'fetchOptions',
  'print',
  'includeExtensions',
  'includeUnusedVariables',
  'preserveHeaderCase',
  'useGETForQueries',
  'clientAwareness',
  'enhancedClientAwareness',
]

/**
 * Returns a terminating link that sends Apollo Client's requests through a swetch server.
 *
 * ```ts
 * new ApolloClient({ link: swetchLink({ uri }), cache })
 * ```
 */
export function swetchLink(options: SwetchLinkOptions = {}): HttpLink {
  const settings = resolveShimOptions(options, HTTP_LINK_OPTION_NAMES)
  const linkOptions = Object.entries(options).filter(([name]) => HTTP_LINK_OPTION_NAMES.includes(name))
  return new HttpLink({ ...Object.fromEntries(linkOptions), fetch: shimOver(settings, options.fetch) })
}
