// An entry of the build, by which each process loads swetch's large bundles. Compiling one takes longer than starting
// it, so V8's compiled code is kept for the next process. Node's own compile cache would do this for the app's modules
// too, and Node 20 has none.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { cachedDataVersionTag } from 'node:v8'
import { Script } from 'node:vm'
import { crc32 } from 'node:zlib'

export interface Bundle<Exports> {
  exports: Exports
  /** Saves the code that V8 has compiled so far, unless it came from the cache. This also happens at exit. */
  keepCode(): void
}

// Taken at load, since the app may have mocked these by the time that the code is saved.
const { mkdirSync, readFileSync, renameSync, writeFileSync } = fs

const CHECKSUM_BYTES = 4

const loaded = new Map<string, Bundle<unknown>>()

/** Runs a CommonJS file, once in a process. The file must not use `import()`, which fails in cached code. */
export function loadBundle<Exports>(path: string): Bundle<Exports> {
  const bundle = loaded.get(path) ?? load(path)
  loaded.set(path, bundle)
  return bundle as Bundle<Exports>
}

function load(path: string): Bundle<unknown> {
  const require = createRequire(path)
  if (process.versions.bun || process.versions.deno) return { exports: require(path), keepCode(): void {} }

  const source = readFileSync(path)
  const cachePath = cachePathOf(path)
  const cachedData = readCode(cachePath, source)
  const script = new Script(`(function (exports, require, module, __filename, __dirname) {${source}\n})`, {
    filename: path,
    cachedData,
  })

  let isKept = !!cachedData && !script.cachedDataRejected
  const keepCode = (): void => {
    if (!isKept) writeCode(cachePath, source, script)
    isKept = true
  }
  if (!isKept) process.once('exit', keepCode)

  const module = { exports: {} }
  script.runInThisContext()(module.exports, require, module, path, dirname(path))
  return { exports: module.exports, keepCode }
}

/** In the outermost `node_modules` that holds the package, or in a checkout's own. */
function cachePathOf(path: string): string {
  const modules = /^.*?[\\/]node_modules(?=[\\/])/.exec(path)?.[0] ?? join(path, '../../node_modules')
  // V8's tag covers its flags. But releases of Node 20 share a tag, and crash on one another's code.
  const runtime = [process.versions, process.platform, process.arch, cachedDataVersionTag()]
  return join(modules, '.cache/swetch', `${basename(path)}.${crc32(JSON.stringify([path, runtime]))}.bin`)
}

/** V8 compares only the length of the source, and would run damaged code, so a checksum covers both. */
const checksumOf = (source: Buffer, code: Buffer): number => crc32(code, crc32(source))

function readCode(cachePath: string, source: Buffer): Buffer | undefined {
  try {
    const saved = readFileSync(cachePath)
    const code = saved.subarray(CHECKSUM_BYTES)
    return saved.readUInt32BE() === checksumOf(source, code) ? code : undefined
  } catch {
    return undefined
  }
}

function writeCode(cachePath: string, source: Buffer, script: Script): void {
  try {
    mkdirSync(dirname(cachePath), { recursive: true })
    const code = script.createCachedData()
    const checksum = Buffer.alloc(CHECKSUM_BYTES)
    checksum.writeUInt32BE(checksumOf(source, code))
    const staged = `${cachePath}.${process.pid}`
    writeFileSync(staged, Buffer.concat([checksum, code]))
    renameSync(staged, cachePath)
  } catch {
    // Where `node_modules` is read-only, each process compiles the bundle for itself.
  }
}
