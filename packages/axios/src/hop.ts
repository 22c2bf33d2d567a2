import { isBypassed } from '@swetch/client/direct'
import { hopHeaders, hopMethod, spelledAs } from '@swetch/client/hop'
import type { ShimSettings } from '@swetch/client/options'
import { pageUrl, sendsCookies } from '@swetch/client/page'
import { DIRECT_HEADER, FAILURE_HEADER, OUTCOME_HEADER, STATUS_HEADER } from '@swetch/client/protocol'
import axios, { type AxiosHeaders, type AxiosResponse, type InternalAxiosRequestConfig } from 'axios'
import type { Adapter, AdapterKind } from './adapter'
import { networkError, serverDown, withConfig } from './failures'
import type { AxiosRequest } from './request'
import { drain, isNodeStream } from './streams'

/** What stays the same from one redirect to the next. */
export interface Call {
  settings: ShimSettings
  adapter: Adapter
  config: InternalAxiosRequestConfig
}

/** These say how to reach the upstream, or ask for what the interceptor does itself. */
const NOT_FOR_THE_HOP = [
  'baseURL',
  'httpAgent',
  'httpsAgent',
  'transport',
  'lookup',
  'family',
  'httpVersion',
  'http2Options',
  'beforeRedirect',
  'xsrfCookieName',
]

/** A browser's one error, or a dropped connection: the server may be gone, or the upstream may have cut a body off. */
const MAY_BE_DOWN = /^(ERR_NETWORK|ECONNRESET|EPIPE)$/
const CANNOT_CONNECT = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|EADDRNOTAVAIL)$/

/** Makes one exchange through the server. Resolves to the upstream's response whatever its status. */
export async function sendHop(call: Call, request: AxiosRequest, timeout: number | undefined): Promise<AxiosResponse> {
  const { settings, adapter, config } = call
  if (isBypassed(settings, request.url)) return sendHopDirectly(call, request, timeout)

  const response = await adapter.send({ ...hopConfig(call, request), timeout }).catch(async (error: unknown) => {
    throw await errorForApp(call, request, timeout, error)
  })

  const headers = axios.AxiosHeaders.from(response.headers as AxiosHeaders)
  const failure = headers.get(FAILURE_HEADER)
  if (!headers.has(OUTCOME_HEADER)) throw serverDown(settings.server, config)
  if (headers.has(DIRECT_HEADER)) return sendHopDirectly(call, request, timeout)

  const status = Number(headers.get(STATUS_HEADER) ?? response.status)
  headers.delete(STATUS_HEADER)
  showUpstream(response.request, adapter.kind, request.url, failure ? 0 : status)
  if (!failure) return { ...response, status, headers, config }

  await drain(response.data)
  throw networkError(JSON.parse(String(failure)), adapter.kind, config, response.request)
}

/** Sends a request past swetch. The adapter follows any redirects from there on. */
async function sendHopDirectly(
  { adapter, config }: Call,
  { url, method, headers, body, auth }: AxiosRequest,
  timeout: number | undefined,
): Promise<AxiosResponse> {
  const own = { url, method: method.toLowerCase(), headers: new axios.AxiosHeaders(headers), data: body, auth, timeout }
  try {
    const response = await adapter.send({
      ...config,
      ...own,
      baseURL: undefined,
      params: undefined,
      validateStatus: null,
    })
    return { ...response, config }
  } catch (error) {
    throw axios.isAxiosError(error) ? withConfig(error, config) : error
  }
}

function hopConfig({ settings, adapter, config }: Call, request: AxiosRequest): InternalAxiosRequestConfig {
  const method = hopMethod(request.method)
  const cookies = adapter.kind === 'http' ? undefined : sendsCookies(request.url, credentialsOf(config, adapter.kind))
  // A stream can be sent only once, and a `keepalive` request may outlive its page.
  const canRepeat = !(request.body as ReadableStream | undefined)?.getReader && !config.fetchOptions?.keepalive
  const direct = cookies === undefined ? undefined : canRepeat
  const note = { method: method === request.method ? undefined : request.method, cookies, direct }

  const headers = new axios.AxiosHeaders(
    spelledAs(Object.keys(config.headers), hopHeaders(settings, request.headers, note)),
  )
  // `false` keeps axios from adding a header of its own.
  for (const [name, value] of Object.entries(config.headers))
    if (value === false || value === null) headers.set(name, false, false)
  // Only the app knows how long its stream is, which upload progress reports.
  if (isNodeStream(request.body)) headers.set('content-length', request.headers['content-length'])

  return {
    ...Object.fromEntries(Object.entries(config).filter(([name]) => !NOT_FOR_THE_HOP.includes(name))),
    url: `${settings.server}/${request.urlWithoutParams ?? request.url}`,
    params: request.urlWithoutParams ? config.params : undefined,
    method: method.toLowerCase(),
    headers,
    data: request.body,
    auth: request.auth,
    proxy: false,
    maxRedirects: 0,
    validateStatus: null,
    withCredentials: false,
    withXSRFToken: false,
    fetchOptions: {
      cache: pageUrl() ? 'no-store' : undefined,
      keepalive: config.fetchOptions?.keepalive,
      proxy: false,
    },
  }
}

function credentialsOf({ withCredentials }: InternalAxiosRequestConfig, kind: AdapterKind): RequestCredentials {
  if (kind === 'fetch' && typeof withCredentials === 'string') return withCredentials
  if (withCredentials) return 'include'
  return kind === 'fetch' && withCredentials !== undefined ? 'omit' : 'same-origin'
}

async function errorForApp(
  call: Call,
  request: AxiosRequest,
  timeout: number | undefined,
  error: unknown,
): Promise<unknown> {
  const { settings, adapter, config } = call
  if (!axios.isAxiosError(error)) return error

  const { code = '' } = error
  const isDown = CANNOT_CONNECT.test(code) || (MAY_BE_DOWN.test(code) && !(await isServerUp(call)))
  if (isDown) return serverDown(settings.server, config, error)

  if (timeout) error.message = error.message.replace(new RegExp(`\\b${timeout}(?= ?(of )?ms)`), `${config.timeout}`)
  showUpstream(error.request, adapter.kind, request.url, 0)
  return withConfig(error, config)
}

async function isServerUp({ settings, adapter }: Call): Promise<boolean> {
  const headers = new axios.AxiosHeaders(hopHeaders(settings, {}, {}))
  try {
    await adapter.send({
      url: `${settings.server}/__swetch/health`,
      method: 'get',
      headers,
      proxy: false,
      timeout: 5000,
    })
    return true
  } catch {
    return false
  }
}

/** Makes the adapter's own request object, where apps read the final URL, tell of the upstream. */
function showUpstream(sent: { res?: object } | undefined, kind: AdapterKind, url: string, status: number): void {
  if (!sent) return
  const { protocol, hostname, pathname, search } = new URL(url)
  const shown = {
    http: { protocol, host: hostname, path: pathname + search },
    xhr: { responseURL: status ? url : '', status },
    fetch: { url },
  }

  for (const [name, value] of Object.entries(shown[kind])) {
    Object.defineProperty(sent, name, { value, configurable: true, writable: true })
  }
  if (sent.res) Object.assign(sent.res, { responseUrl: url }, status ? { statusCode: status } : {})
}
