/** What runtimes, libraries and tracing add to a request. None of it is saved, and none counts toward the key. */

const HEADERS = new Set(
  `host content-length accept-encoding accept-charset user-agent origin referer dnt priority purpose date via forwarded
  upgrade-insecure-requests x-real-ip x-client-data content-md5 digest content-digest dpop
  traceparent tracestate baggage b3 newrelic sentry-trace uber-trace-id request-context x-cloud-trace-context
  elastic-apm-traceparent grpc-trace-bin sw8 x-ot-span-context x-dynatrace x-goog-api-client x-sdk-version
  x-client-info x-stripe-client-telemetry x-amz-date x-amz-content-sha256 x-goog-date x-ms-date x-date x-timestamp
  x-request-start x-request-timestamp x-nonce x-ms-useragent x-ms-return-client-request-id auth0-client`.split(/\s+/),
)

const HEADER_FAMILIES =
  /^(sec-|x-b3-|x-datadog-|x-forwarded-|x-stainless-|amz-sdk-|x-newrelic-|ot-tracer-|x-instana-|x-fern-|apollographql-client-|x-supabase-client-|x-firebase-(client|gmpid))|(request|access)-timestamp$|^x-(oss|acs|sdk|bce)-date$|-client-meta$|^x-algolia-agent$|((?<!(pull|merge|change|feature|service|payment)-)request|correlation|trace|span|invocation)-?id$|idempotenc[ye]-?(key|token|id)$|-user-agent$|-telemetry$/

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
}

/** Signed URLs carry these beside the signature, and Algolia's clients name themselves here. */
export const UNASKED_QUERY = /^(x-amz-date|x-goog-date|oauth_timestamp|oauth_nonce|x-algolia-agent)$/i

export function isUnaskedName(name: string): boolean {
  return HEADERS.has(name) || HEADER_FAMILIES.test(name)
}

export function isDefaultValue(name: string, value: string): boolean {
  return Object.hasOwn(DEFAULT_VALUES, name) && !!DEFAULT_VALUES[name]?.test(value.replaceAll(' ', '').toLowerCase())
}

/** For a request that does not say who set its Accept-Language: Node sends `*`, and a browser the user's list. */
export function isDefaultLanguage(value: string, userAgent = ''): boolean {
  if (value === '*' || /^en-(US|GB), ?en;q=0\.\d$/.test(value)) return true
  return userAgent.startsWith('Mozilla/') && (value === 'en-US' || /^[a-z]{2,3}(-\w+)?,.*;q=0\.\d$/.test(value))
}
