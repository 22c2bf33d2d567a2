import { resolveShimOptions, type ShimOptions } from '@swetch/client/options'
import type { AxiosAdapter, InternalAxiosRequestConfig } from 'axios'
import { exchange } from './exchange'

/** Where the wrapper keeps the adapter setting that it replaces. Shared by the ESM and CommonJS copies of this module. */
const UNDERLYING_ADAPTER = Symbol.for('swetch.underlyingAdapter')

type Wrapper = AxiosAdapter & { [UNDERLYING_ADAPTER]?: { adapter: InternalAxiosRequestConfig['adapter'] } }

/**
 * Returns a request interceptor that sends axios's requests through a swetch server.
 *
 * ```ts
 * axios.interceptors.request.use(axiosInterceptor())
 * ```
 */
export function axiosInterceptor(
  options?: ShimOptions,
): <Config extends InternalAxiosRequestConfig>(config: Config) => Config {
  const settings = resolveShimOptions(options)

  // Only the adapter is replaced, so other interceptors see the app's own request, whatever their order.
  return (config) => {
    // A retry brings back the config of the last try, with its wrapper.
    const { adapter } = (config.adapter as Wrapper | undefined)?.[UNDERLYING_ADAPTER] ?? config
    const wrapper: Wrapper = (finalConfig) => exchange(settings, adapter, finalConfig)
    wrapper[UNDERLYING_ADAPTER] = { adapter }

    config.adapter = settings.mode === 'off' && !settings.origin ? adapter : wrapper
    return config
  }
}
