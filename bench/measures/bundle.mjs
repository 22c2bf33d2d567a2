// What a web page loads for the fetch shim.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { emptyFolder, installed } from '../project.mjs'
import { printRow } from '../report.mjs'

export async function bundle() {
  const { outputFiles } = await build({
    entryPoints: [installed('swetch/dist/index.js')],
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir: emptyFolder(),
    write: false,
  })
  const loadedAtOnce = outputFiles.filter(({ path }) => !/fallback|integrity/.test(path))
  const { length } = gzipSync(Buffer.concat(loadedAtOnce.map(({ contents }) => contents)))
  printRow('Browser bundle of the fetch shim, minified and gzipped (bytes)', {}, length, { most: 4096 })
}
