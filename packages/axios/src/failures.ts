import { nodeHttpCode } from '@swetch/client/errors'
import { serverDownError } from '@swetch/client/hop'
import type { NetworkFailure } from '@swetch/client/protocol'
import axios, { type AxiosError, type InternalAxiosRequestConfig } from 'axios'
import type { AdapterKind } from './adapter'

/** What an adapter rejects with when the network fails: an error with a request and no response. */
export function networkError(
  { code, message }: NetworkFailure,
  kind: AdapterKind,
  config: InternalAxiosRequestConfig,
  request?: unknown,
): AxiosError {
  const cause = Object.assign(new Error(message), { code })
  if (kind === 'http') return axios.AxiosError.from(cause, nodeHttpCode(code), config, request)
  return Object.assign(new axios.AxiosError('Network Error', 'ERR_NETWORK', config, request), { cause })
}

export function serverDown(server: string, config: InternalAxiosRequestConfig, cause?: AxiosError): AxiosError {
  const { message, code } = serverDownError(server)
  return Object.assign(new axios.AxiosError(message, code, config), { cause: cause?.cause })
}

/** Puts the app's own config back on an error, where retry libraries take it from. */
export function withConfig(error: AxiosError, config: InternalAxiosRequestConfig): AxiosError {
  if (error.response) error.response.config = config
  return Object.assign(error, { config })
}
