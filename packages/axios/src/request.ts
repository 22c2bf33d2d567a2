import { absoluteUrl } from '@swetch/client/page'
import type { Redirectable } from '@swetch/client/redirects'
import axios, { type AxiosBasicCredentials, type InternalAxiosRequestConfig } from 'axios'
import type { AdapterKind } from './adapter'

/** What the adapter would have sent to the upstream. */
export interface AxiosRequest extends Redirectable {
  auth?: AxiosBasicCredentials
  /** Set where `config.params` are left to the adapter, which must be given this in place of `url`. */
  urlWithoutParams?: string
}

/** Has no defaults of its own to add to a config. */
const bareAxios = new axios.Axios({})

/** The request's URL, which may be relative, as axios builds it. */
export function typedUrl(config: InternalAxiosRequestConfig): string {
  const { url = '', baseURL, allowAbsoluteUrls, params, paramsSerializer, adapter } = config
  return bareAxios.getUri({ url, baseURL, allowAbsoluteUrls, params, paramsSerializer, adapter })
}

export function readConfig(config: InternalAxiosRequestConfig, kind: AdapterKind, origin?: string): AxiosRequest {
  const url = absoluteUrl(typedUrl(config), origin)
  const request: AxiosRequest = {
    url: addressOf(url),
    method: (config.method ?? 'get').toUpperCase(),
    headers: lowerCased(config.headers.toJSON(true)),
    body: config.data,
    auth: config.auth ?? credentialsIn(url),
  }

  if (kind !== 'http') Object.assign(request.headers, xsrfHeader(config, url))
  // The http adapter adds params after it has parsed the URL, so they are not escaped again.
  else if (config.params) {
    request.urlWithoutParams = addressOf(absoluteUrl(typedUrl({ ...config, params: undefined }), origin))
  }
  return request
}

export function lowerCased(headers: Record<string, unknown>): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), String(value)]))
}

function addressOf({ href }: URL): string {
  return Object.assign(new URL(href), { username: '', password: '', hash: '' }).href
}

function credentialsIn({ username, password }: URL): AxiosBasicCredentials | undefined {
  return username || password ? { username: decoded(username), password: decoded(password) } : undefined
}

/** axios would decide this by the hop's URL, which is never the page's origin. */
function xsrfHeader(config: InternalAxiosRequestConfig, url: URL): Record<string, string> {
  const { withXSRFToken, xsrfCookieName, xsrfHeaderName } = config
  if (!globalThis.document || !xsrfCookieName || !xsrfHeaderName) return {}

  const choice =
    typeof withXSRFToken === 'function' ? withXSRFToken({ ...config, url: typedUrl(config) }) : withXSRFToken
  if ((choice ?? url.origin === location.origin) !== true) return {}

  const cookie = document.cookie.split(/;\s*/).find((pair) => pair.startsWith(`${xsrfCookieName}=`))
  const value = cookie?.slice(xsrfCookieName.length + 1)
  return value ? { [xsrfHeaderName.toLowerCase()]: decoded(value) } : {}
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
