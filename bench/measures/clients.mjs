// What an app pays for each call, in sequential calls a second.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { beside, medians, run } from '../processes.mjs'
import { printRow } from '../report.mjs'
import { emptyFolder, startBare, startSwetch, swetchFolder } from '../servers.mjs'

const calls =
  (...args) =>
  async () =>
    Number((await run(process.execPath, [beside('programs/calls.mjs'), ...args])).stdout)

export async function embed() {
  const rates = await medians({ swetch: calls('embed', swetchFolder(200)), limit: calls('limit') }, 11)
  printRow('`embed().fetch`, against `new Response(body)` (calls/s)', rates, rates.swetch / rates.limit, { least: 0.6 })
}

export async function embedPeers() {
  const peers = Object.fromEntries(
    ['MockAgent', 'Polly.JS', 'nock', 'MSW'].map((name) => [name, calls(name, emptyFolder())]),
  )
  const { swetch, ...others } = await medians({ swetch: calls('embed', swetchFolder(200)), ...peers }, 3)
  printRow('The same, against the best peer', { swetch, ...others }, swetch / Math.max(...Object.values(others)), {
    least: 3,
  })
}

export async function shim() {
  const [proxy, bare] = [await startSwetch(swetchFolder(200)), await startBare(200)]
  const rates = await medians({ shim: calls('shim', proxy.url), fetch: calls('plain', bare.url) }, 11)
  printRow('Fetch shim to the server, against fetch to a bare one (calls/s)', rates, rates.shim / rates.fetch, {
    least: 0.8,
  })
  await Promise.all([proxy.stop(), bare.stop()])
}

export async function bundle() {
  const options = {
    entryPoints: [beside('../dist/index.js')],
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
  }
  const { outputFiles } = await build({ ...options, outdir: emptyFolder(), write: false })
  const loadedAtOnce = outputFiles
    .filter(({ path }) => !/fallback|integrity/.test(path))
    .map(({ contents }) => contents)
  printRow(
    'Browser bundle of the fetch shim, minified and gzipped (bytes)',
    {},
    gzipSync(Buffer.concat(loadedAtOnce)).length,
    { most: 4096 },
  )
}
