import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const source = (name) => fileURLToPath(new URL(`src/page/${name}`, import.meta.url))

async function bundle(name, alias) {
  const options = { bundle: true, minify: true, write: false, format: 'esm', target: 'es2022' }
  const { outputFiles } = await build({ ...options, alias, entryPoints: [source(name)] })
  return outputFiles[0].text
}

/**
 * Bundles the page, with its script and its style, into the one file dist/inspector/index.html.
 * `alias` gives the source file behind each name that the workspace exports.
 */
export async function buildInspector(alias) {
  const preact = dirname(createRequire(import.meta.url).resolve('preact/package.json'))
  // A browser hashes the script after it has turned every line ending into \n.
  const licence = readFileSync(join(preact, 'LICENSE'), 'utf8').replaceAll('\r', '')
  const [script, style] = await Promise.all([bundle('main.tsx', alias), bundle('styles/index.css')])

  const html = readFileSync(source('index.html'), 'utf8')
    .replace('</head>', () => `<style>${style}</style></head>`)
    .replace('</body>', () => `<script type="module">/*! Includes Preact.\n\n${licence}*/\n${script}</script></body>`)
  mkdirSync('dist/inspector', { recursive: true })
  writeFileSync('dist/inspector/index.html', html)
}
