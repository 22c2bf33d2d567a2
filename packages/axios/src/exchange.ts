import { isBrowser } from '@swetch/client/browser'
import { isBypassed } from '@swetch/client/direct'
import type { ShimSettings } from '@swetch/client/options'
import { absoluteUrl, needsNoNetwork } from '@swetch/client/page'
import { SHIM_HEADER } from '@swetch/client/protocol'
import axios, { type AxiosResponse, type InternalAxiosRequestConfig } from 'axios'
import { resolveAdapter } from './adapter'
import { withConfig } from './failures'
import { type Call, sendHop } from './hop'
import { followsRedirects, nextRequest, redirects } from './redirects'
import { type AxiosRequest, readConfig, typedUrl } from './request'
import { drain, keepUpload } from './streams'

/** Does an adapter's job, by way of the swetch server. */
export async function exchange(
  settings: ShimSettings,
  adapterSetting: InternalAxiosRequestConfig['adapter'],
  config: InternalAxiosRequestConfig,
): Promise<AxiosResponse> {
  const adapter = resolveAdapter(adapterSetting, config)
  if (config.headers.has(SHIM_HEADER) || needsNoNetwork(config.url ?? '')) return adapter.send(config)

  const call = { settings, adapter, config }
  if (settings.mode === 'off') return sendDirectly(call)

  const request = firstRequest(call)
  return isBypassed(settings, request.url) ? sendDirectly(call) : settled(await follow(call, request))
}

/** `origin` holds even for a request that goes past swetch, so that the app's relative URLs keep working. */
async function sendDirectly({ settings, adapter, config }: Call): Promise<AxiosResponse> {
  const url = absoluteUrl(typedUrl({ ...config, params: undefined }), settings.origin).href
  try {
    return { ...(await adapter.send({ ...config, baseURL: undefined, url })), config }
  } catch (error) {
    throw axios.isAxiosError(error) ? withConfig(error, config) : error
  }
}

function firstRequest({ settings, adapter, config }: Call): AxiosRequest {
  if (config.socketPath) {
    const message =
      'swetch: a request to a "socketPath" cannot be recorded. Send it from an instance with no interceptor.'
    throw new axios.AxiosError(message, 'SWETCH_BAD_URL', config)
  }

  let request: AxiosRequest
  try {
    request = readConfig(config, adapter.kind, settings.origin)
  } catch (error) {
    throw axios.isAxiosError(error)
      ? withConfig(error, config)
      : axios.AxiosError.from(error as Error, undefined, config)
  }

  const { protocol } = new URL(request.url)
  if (!/^https?:$/.test(protocol))
    throw new axios.AxiosError(`Unsupported protocol ${protocol}`, 'ERR_BAD_REQUEST', config)
  return request
}

async function follow(call: Call, first: AxiosRequest): Promise<AxiosResponse> {
  const { config, adapter } = call
  if (!followsRedirects(config, adapter.kind)) {
    const response = await sendHop(call, first, config.timeout)
    return adapter.kind === 'fetch' && isBrowser() && redirects(response, 'fetch') ? opaque(response) : response
  }

  const deadline = Date.now() + Number(config.timeout)
  let timeout = config.timeout
  let request = first

  for (let count = 1; ; count++) {
    const asSent = keepUpload(request)
    const response = await sendHop(call, request, timeout)
    if (!redirects(response, adapter.kind)) return response

    await drain(response.data)
    request = nextRequest(call, asSent(), response, count)
    if (Number(timeout) > 0) timeout = Math.max(1, deadline - Date.now())
  }
}

/** All that a browser shows of a redirect that it was told not to follow. */
function opaque(response: AxiosResponse): AxiosResponse {
  return { ...response, status: 0, statusText: '', headers: new axios.AxiosHeaders(), data: '' }
}

function settled(response: AxiosResponse): AxiosResponse {
  const { status, config, request } = response
  if (!status || !config.validateStatus || config.validateStatus(status)) return response

  const code = status >= 400 && status < 500 ? 'ERR_BAD_REQUEST' : 'ERR_BAD_RESPONSE'
  throw new axios.AxiosError(`Request failed with status code ${status}`, code, config, request, response)
}
