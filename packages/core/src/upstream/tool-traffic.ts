/** What frameworks and their tools ask on their own account: update checks and telemetry. */
const TOOL_URLS = [
  // Next.js asks whichever package registry the project uses.
  /\/-\/package\/next\/dist-tags$/,
  /^https:\/\/registry\.[^/]+\/(next|astro|nuxt|storybook|wrangler)(\/(latest|canary|next))?$/,
  /^https:\/\/registry\.[^/]+\/-\/npm\/v1\/security\/advisories\/bulk$/,
  /^https:\/\/telemetry\.(nextjs\.org|nuxt\.com|astro\.build|vercel\.com)\//,
  /^https:\/\/storybook\.js\.org\/event-log$/,
  /^https:\/\/analytics\.gatsbyjs\.com\//,
  /^https:\/\/checkpoint\.prisma\.io\//,
  // Chromium, which follows the proxy variables of a run.
  /^https?:\/\/(update\.googleapis|(clients2|android\.clients|mtalk)\.google|[\w.-]+\.gvt1)\.com[:/]/,
  /^https:\/\/(content-autofill|optimizationguide-pa)\.googleapis\.com\//,
  // Wrangler.
  /^https:\/\/sparrow\.cloudflare\.com\//,
]

export function isToolRequest(url: string): boolean {
  return TOOL_URLS.some((pattern) => pattern.test(url))
}
