import { isChecksumHeader } from '../content/checksums'

/** What runtimes, libraries and tracing add to a request. None of it is saved, and none counts toward the key. */

const HEADERS = new Set(
  `content-length accept-encoding accept-charset user-agent origin referer dnt date via
  upgrade-insecure-requests x-client-data x-amz-decoded-content-length dpop
  traceparent tracestate baggage b3 newrelic sentry-trace uber-trace-id request-context x-cloud-trace-context
  elastic-apm-traceparent grpc-trace-bin sw8 x-ot-span-context x-dynatrace x-goog-api-client x-sdk-version
  x-client-info x-stripe-client-telemetry x-amz-date x-amz-content-sha256 x-goog-date x-ms-date x-date x-timestamp
  x-request-start x-request-timestamp x-nonce x-ms-useragent x-ms-return-client-request-id auth0-client
  grpc-timeout connect-timeout-ms`.split(/\s+/),
)

const HEADER_FAMILIES =
  /^(sec-(?!websocket-protocol)|x-b3-|x-datadog-|x-forwarded-(proto|port|scheme|ssl|server)$|x-stainless-|amz-sdk-|x-newrelic-|ot-tracer-|x-instana-|x-fern-|apollographql-client-|x-supabase-client-|x-firebase-(client|gmpid))|(request|access)-timestamp$|^x-(oss|acs|sdk|bce)-date$|-client-meta$|^x-algolia-agent$|((?<!(pull|merge|change|feature|service|payment)-)request|correlation|trace|span|invocation)-?id$|idempotenc[ye]-?(key|token|id)$|^x-amzn?-client-token$|-user-agent$|-telemetry$/

/** What a proxy on the developer's own machine or network says of a client. */
const LOCAL_ADDRESS =
  '([\\w.-]*localhost|::1|(::ffff:)?(127|10|192\\.168|172\\.(1[6-9]|2\\d|3[01]))\\.[\\d.]+|\\[::1])(:\\d+)?'
const LOCAL_ADDRESSES = new RegExp(`^(${LOCAL_ADDRESS}(,|$))+$`)

/** Written without spaces. */
const DEFAULT_VALUES: Record<string, RegExp> = {
  accept: new RegExp(
    `^(${[
      '\\*/\\*',
      'application/json,text/plain,\\*/\\*', // axios
      'application/graphql-response\\+json,application/json(;q=0\\.9)?', // Apollo Client 4
      'text/html,application/xhtml\\+xml,.*\\*/\\*;q=.*', // a browser's navigation
      'image/(jxl|avif|webp),.*\\*/\\*;q=.*', // its images
      'text/css,\\*/\\*;q=0\\.1', // its style sheets
      'text/html,image/gif,image/jpeg,.*', // Java's HttpURLConnection
    ].join('|')})$`,
  ),
  // fetch adds these for its `cache` option, and browsers on a reload.
  'cache-control': /^(no-cache|max-age=0)$/,
  pragma: /^no-cache$/,
  priority: /^(u=\d)?,?i?$/,
  purpose: /^prefetch$/,
  forwarded: new RegExp(`^for="?${LOCAL_ADDRESS}"?(;|$)`),
  // A dev server's proxy passes on its own address, whose port changes. A subdomain of localhost may name a tenant.
  host: new RegExp(`^(?!.+localhost)(?=.*:\\d+$)${LOCAL_ADDRESS}$`),
  'x-forwarded-for': LOCAL_ADDRESSES,
  'x-forwarded-host': LOCAL_ADDRESSES,
  'x-real-ip': LOCAL_ADDRESSES,
}

/** These count where the app sets them, but a file of format version 1 may have been saved without them. */
export const ONCE_UNSAVED = /^(host|priority|purpose|forwarded|x-real-ip|x-forwarded-.*)$/

/** A checksum is left out since the body counts already, and a password in the body could be guessed from it. */
export function isUnaskedName(name: string): boolean {
  return HEADERS.has(name) || HEADER_FAMILIES.test(name) || isChecksumHeader(name)
}

export function isDefaultValue(name: string, value: string): boolean {
  return Object.hasOwn(DEFAULT_VALUES, name) && !!DEFAULT_VALUES[name]?.test(value.replaceAll(' ', '').toLowerCase())
}

/** Whether an Accept-Language looks like a default. Node sends `*`, and a browser sends the user's languages. */
export function isDefaultLanguage(value: string, userAgent = ''): boolean {
  if (value === '*' || /^en-(US|GB), ?en;q=0\.\d$/.test(value)) return true
  return userAgent.startsWith('Mozilla/') && (value === 'en-US' || /^[a-z]{2,3}(-\w+)?,.*;q=0\.\d$/.test(value))
}

/** Whether a Host header says no more than the URL does. */
export function isOwnHost(host: string, url: string): boolean {
  const { protocol, origin } = new URL(url)
  return URL.canParse(`${protocol}//${host}`) && new URL(`${protocol}//${host}`).origin === origin
}
