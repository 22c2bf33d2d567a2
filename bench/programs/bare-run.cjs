// The limit for `swetch run`: a proxy that keeps each body in a file named for its path, and that masks, matches and
// checks nothing. Arguments: `record` or `replay`, the folder, the API's origin, a client of calls.mjs, and the count.
const { spawn } = require('node:child_process')
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs')
const { createServer, get } = require('node:http')
const { join } = require('node:path')

const [mode, folder, upstream, client, count] = process.argv.slice(2)

const fileOf = (path) => join(folder, path, 'body.json')

const answers = {
  replay: (path, send) => send(readFileSync(fileOf(path))),
  record(path, send) {
    get(upstream + path, (response) => {
      const pieces = []
      response.on('data', (piece) => pieces.push(piece))
      response.on('end', () => {
        const [body, staged] = [Buffer.concat(pieces), join(folder, 'staged')]
        writeFileSync(staged, body)
        mkdirSync(join(folder, path), { recursive: true })
        renameSync(staged, fileOf(path))
        send(body)
      })
    })
  },
}

const server = createServer((request, response) =>
  answers[mode](request.url, (body) => response.setHeader('content-type', 'application/json').end(body)),
)
server.listen(0, '127.0.0.1', () => {
  const origin = `http://127.0.0.1:${server.address().port}`
  spawn(process.execPath, ['calls.mjs', client, origin, count], { stdio: 'inherit' }).on('exit', (code) =>
    process.exit(code ?? 1),
  )
})
