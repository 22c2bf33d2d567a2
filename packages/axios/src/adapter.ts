import { isBrowser } from '@swetch/client/browser'
import { pageUrl } from '@swetch/client/page'
import axios, { type AxiosAdapter, type InternalAxiosRequestConfig } from 'axios'

/** axios's adapters differ in how they follow redirects, send cookies and fail. */
export type AdapterKind = 'http' | 'xhr' | 'fetch'

export interface Adapter {
  kind: AdapterKind
  send: AxiosAdapter
}

/** The second argument, which axios's types leave out, selects the fetch adapter for `config.env`. */
const getAdapter = axios.getAdapter as (setting: unknown, config: InternalAxiosRequestConfig) => AxiosAdapter

/** axios streams an upload to report its progress. A browser does that only over HTTP/2, which the hop is not. */
async function fetchWithWholeBody(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const hasBody = input instanceof Request && input.body
  return fetch(hasBody ? new Request(input, { body: await input.blob() }) : input, init)
}

/** The adapter that axios would have used. An app's own counts as the platform's default. */
export function resolveAdapter(
  setting: InternalAxiosRequestConfig['adapter'],
  config: InternalAxiosRequestConfig,
): Adapter {
  const chosen = setting || axios.defaults.adapter
  const env =
    isBrowser() && 'fetch' in globalThis
      ? { ...config.env, fetch: config.env?.fetch ?? fetchWithWholeBody }
      : config.env
  const send = getAdapter(chosen, { ...config, env })

  const { adapterName } = send as { adapterName?: AdapterKind }
  if (adapterName) return { kind: adapterName, send }
  // The fetch adapter is made on demand, and has no name.
  if (![chosen].flat().includes(send)) return { kind: 'fetch', send }
  return { kind: pageUrl() ? 'xhr' : 'http', send }
}
