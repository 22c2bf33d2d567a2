import { existsSync, readFileSync, statSync } from 'node:fs'
import { rootCertificates } from 'node:tls'
import { fileURLToPath } from 'node:url'
import { RUN_MODE_VARIABLE } from '@swetch/client/protocol'
import type { Engine } from '@swetch/core/engine'
import { FROZEN_VARIABLE, findConfigFile } from '@swetch/core/options'
import { type RunFolder, runVariables } from '@swetch/core/run'
import { PROXY_VARIABLES, userProxyVariables } from '@swetch/core/upstream'
import { pathWithNodeWrapper } from './node-wrapper'

/** Each names all the CAs that some clients trust: OpenSSL and Go, curl, Python's requests, git, Deno, AWS, Cargo, gRPC. */
const BUNDLE_VARIABLES = [
  'SSL_CERT_FILE',
  'CURL_CA_BUNDLE',
  'REQUESTS_CA_BUNDLE',
  'GIT_SSL_CAINFO',
  'DENO_CERT',
  'AWS_CA_BUNDLE',
  'CARGO_HTTP_CAINFO',
  'GRPC_DEFAULT_SSL_ROOTS_FILE_PATH',
]
/** Bundlers show a page only the variables with their own prefix: Next.js; Vite; SvelteKit, Astro and Rsbuild; Create React App. */
const PAGE_PREFIXES = ['NEXT_PUBLIC_', 'VITE_', 'PUBLIC_', 'REACT_APP_']
const SYSTEM_BUNDLES = ['/etc/ssl/certs/ca-certificates.crt', '/etc/pki/tls/certs/ca-bundle.crt', '/etc/ssl/cert.pem']

/** The user's environment, with what leads a program's traffic to the server. Undefined unsets a variable. */
export function childEnvironment(engine: Engine, url: string, caPath: string, folder: RunFolder): NodeJS.ProcessEnv {
  const mode = engine.modeOf({})
  const { frozen, limits, bypass, scope, token, dataDirectory } = engine.settings
  const config = findConfigFile(engine.settings.config) ?? false
  const proxy = token ? url.replace('//', `//swetch:${encodeURIComponent(token)}@`) : url
  // With no exceptions, since the server decides what is left alone, and APIs on localhost are recorded too.
  const replacementOf = (name: string): string | undefined => (/^no_/i.test(name) ? undefined : proxy)
  const originals = userProxyVariables()
  const proxyVariables = Object.fromEntries(
    PROXY_VARIABLES.map((name) => [name, { original: originals[name], replacement: replacementOf(name) }]),
  )

  return {
    ...process.env,
    ...Object.fromEntries(PROXY_VARIABLES.map((name) => [name, replacementOf(name)])),
    ...trustVariables(caPath, folder),
    ...runVariables({
      folder: folder.path,
      server: { mode, frozen, limits, bypass, dataDirectory, config },
      proxyVariables,
    }),
    ...pathWithNodeWrapper(folder),
    ...bunVariables(folder),
    ...(frozen && { [FROZEN_VARIABLE]: '1' }),
    SWETCH_SERVER: url,
    ...Object.fromEntries(PAGE_PREFIXES.map((prefix) => [`${prefix}SWETCH_SERVER`, url])),
    // Shims and test runners read these, and must agree with the flags.
    SWETCH_RECORD: mode === 'record' ? '1' : undefined,
    SWETCH_MODE: mode === 'auto' || mode === 'live' ? mode : undefined,
    [RUN_MODE_VARIABLE]: mode === 'replay' ? undefined : `${mode} ${url}`,
    SWETCH_SCOPE: scope,
    SWETCH_TOKEN: token,
  }
}

/**
 * Bun ignores NODE_OPTIONS, and its node:http ignores the proxy variables. BUN_OPTIONS names a file in the run's
 * folder, whose path is less likely to need quotes than the project's.
 */
function bunVariables(folder: RunFolder): Record<string, string> {
  const preload = fileURLToPath(new URL('register.cjs', import.meta.url))
  const path = folder.addFile('bun-preload.cjs', `require(${JSON.stringify(preload)})\n`)
  // Bun takes quotes around a whole option, but not around its value.
  const option = /\s/.test(path) ? JSON.stringify(`--preload=${path}`) : `--preload=${path}`
  return { BUN_OPTIONS: `${option} ${process.env.BUN_OPTIONS ?? ''}`.trim() }
}

/** The local CA is added to what was trusted before, since bypassed hosts show their real certificates. */
function trustVariables(caPath: string, folder: RunFolder): Record<string, string> {
  const read = (path: string | undefined): Buffer | undefined =>
    path && existsSync(path) && statSync(path).isFile() ? readFileSync(path) : undefined
  const ca = Buffer.from(`${read(caPath)}\n`)
  const withCa = (name: string, bundle: Buffer): string => folder.addFile(`${name}.pem`, Buffer.concat([ca, bundle]))
  const usual = withCa('bundle', read(SYSTEM_BUNDLES.find(existsSync)) ?? Buffer.from(rootCertificates.join('\n')))

  return Object.fromEntries(
    [...BUNDLE_VARIABLES, 'NODE_EXTRA_CA_CERTS'].map((name) => {
      const own = read(process.env[name])
      if (own !== undefined) return [name, withCa(name, own)]
      return [name, name === 'NODE_EXTRA_CA_CERTS' ? caPath : usual]
    }),
  )
}
