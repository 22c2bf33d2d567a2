// The limit for recording: forward, write the bytes under the URL's path, rename, answer. No key, masking or format.
// Arguments: port, folder, and the upstream's address.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { request } from 'undici'

const [port, folder, upstream] = process.argv.slice(2)
const staged = join(folder, 'staged')

createServer(async ({ url }, response) => {
  const { statusCode, headers, body } = await request(upstream + url)
  const bytes = Buffer.from(await body.arrayBuffer())

  writeFileSync(staged, bytes)
  mkdirSync(join(folder, url), { recursive: true })
  renameSync(staged, join(folder, url, 'get.json'))
  response.writeHead(statusCode, headers).end(bytes)
}).listen(Number(port), '127.0.0.1')
