import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { filesIn, runCli, startEmbedded } from '../support/world'
import { project } from '../ways-in/project'

export const API = 'https://api.example.com'
/** Only having been sent as a credential makes this one a secret. */
export const TOKEN = 'Zq8vN2mXw4Lp7RtY1cKd'
export const GITHUB_TOKEN = `ghp_${'aB3dE6gH9'.repeat(4)}`

/** A user's project, with what a test needs to run swetch in it. */
export function upkeepProject(files = {}) {
  const cwd = project(files)
  const dataDirectory = join(cwd, '.swetch')
  const env = { SWETCH_CA_DIRECTORY: join(cwd, 'ca') }
  const run = (...args) => runCli(args, { cwd, env })

  return {
    cwd,
    env,
    dataDirectory,
    run,
    /** Resolves to the parsed output, with `code` and `stderr`. */
    async json(command, ...args) {
      const { code, stdout, stderr } = await run(command, '--json', ...args)
      return { ...JSON.parse(stdout), code, stderr }
    },
    files: () => filesIn(dataDirectory),
    /** A busy machine makes for delays in a recording. */
    filesWithoutDelays: () => JSON.stringify(filesIn(dataDirectory)).replace(/\\"delay\\": \d+,(\\n)? */g, ''),
    embed: (options = {}) => startEmbedded({ dataDirectory, ...options }),
    async record(requests, options = {}) {
      const api = startEmbedded({ dataDirectory, mode: 'record', ...options })
      for (const [url, init] of requests.map((request) => [request].flat()))
        await (await api.fetch(url, init)).arrayBuffer()
      await api.close()
    },
    /** Writes below the data directory. */
    write(name, content) {
      const path = join(dataDirectory, name)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content))
    },
  }
}

/** A recording as someone would write it by hand. */
export function recording(path, response = {}, request = {}) {
  return {
    version: 1,
    request: { method: 'GET', url: API + path, ...request },
    responses: [response].flat().map((members) => ({ status: 200, ...members })),
  }
}

export function post(body, headers = {}) {
  return { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body: JSON.stringify(body) }
}

export const FOREIGN_FILES = {
  '.tmp/get-0123456789abcdef.json': '{',
  'README.md': `Use ${GITHUB_TOKEN}`,
  'logo.0123456789.png': 'a bundler made this',
  'note.json': '{ "body": "for a stub" }',
  'openapi.json': '{ "info": { "version": "1.0" }, "responses": {} }',
  'package.json': '{ "version": "1.0.0" }',
  'stubs.json': '[{ "request": "/a", "response": { "status": 200 } }]',
}
