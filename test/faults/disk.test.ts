import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textAt } from '../support/ways'
import {
  CLI,
  captureWarnings,
  filesIn,
  sendJson,
  startEmbedded,
  startProcess,
  startUpstream,
  temporaryFolder,
} from '../support/world'

/** A recording server in a process of its own, after the shell commands in `limits`. */
async function startRecorder(dataDirectory, { limits = ':', env = {} } = {}) {
  const args = [process.execPath, CLI, '--no-config', '--record', '-p', '0', '-d', dataDirectory]
  const cli = startProcess('bash', ['-c', `${limits}; exec "$@"`, '-', ...args], { env })
  return { ...cli, url: (await cli.printed(/listening on (\S+)/))[1] }
}

/** Each answer says which it is, all through. Odd paths get a binary one, which needs a body file. */
const startVersions = () =>
  startUpstream((response, { url, count }) =>
    response.end(`${url.endsWith('1') ? '\0' : ''}${`${count};`.repeat(5000)}`),
  )

function versionOf(text) {
  const versions = text.replace('\0', '').split(';').slice(0, -1)
  expect([versions.length, new Set(versions).size]).toEqual([5000, 1])
  return Number(versions[0])
}

test.each([
  ["the system's temporary folder", () => temporaryFolder()],
  ['the data directory', () => '/no/such/folder'],
])(
  'kill -9 loses no finished answer, and leaves nothing for git, when files are staged in %s',
  async (_, temporary) => {
    const upstream = await startVersions()
    const dataDirectory = temporaryFolder()
    const paths = ['/a0', '/a1', '/b0', '/b1', '/c0', '/c1']
    const received = new Map()

    for (const answersBeforeKill of fc.sample(fc.integer({ min: 10, max: 60 }), { seed: 9, numRuns: 4 })) {
      const recorder = await startRecorder(dataDirectory, { env: { TMPDIR: temporary() } })
      let answers = 0
      const keepAsking = async (path) => {
        while (true) {
          const text = await textAt(`${recorder.url}/${upstream.url}${path}`)(fetch).catch(() => undefined)
          if (text === undefined) return
          received.set(path, versionOf(text))
          if (++answers === answersBeforeKill) recorder.child.kill('SIGKILL')
        }
      }
      await Promise.all(paths.map(keepAsking))

      const player = startEmbedded({ dataDirectory })
      for (const [path, version] of received)
        expect(versionOf(await textAt(upstream.url + path)(player.fetch))).toBeGreaterThanOrEqual(version)
    }

    const git = (...args) => execFileSync('git', args, { cwd: dataDirectory, encoding: 'utf8', stdio: 'pipe' })
    git('init')
    const untracked = git('ls-files', '--others', '--exclude-standard').trim().split('\n')
    expect(untracked.filter((path) => !/\/get-\w+\.(json|\w+\.bin)$/.test(path))).toEqual([])
  },
)

test('several processes record the same keys into one folder, and no file is torn', async () => {
  const upstream = await startVersions()
  const dataDirectory = temporaryFolder()
  const recorders = await Promise.all([1, 2, 3].map(() => startRecorder(dataDirectory)))
  const replay = (path) => textAt(upstream.url + path)(startEmbedded({ dataDirectory }).fetch)

  const record = async ({ url }, path) => {
    for (let round = 0; round < 25; round++) {
      versionOf(await textAt(`${url}/${upstream.url}${path}`)(fetch))
      versionOf(await replay(path))
    }
  }
  await Promise.all(recorders.flatMap((recorder) => ['/0', '/1'].map((path) => record(recorder, path))))
  for (const path of ['/0', '/1']) expect(versionOf(await replay(path))).toBeGreaterThan(25)
})

test.each([
  ['a prompt body', (response, text) => sendJson(response, [text])],
  ['a slow body', (response, text) => response.write(text, () => setTimeout(() => response.end('.'), 100))],
])('a full disk fails the request for %s, and keeps the old recording', async (_, send) => {
  const upstream = await startUpstream((response, { count }) => send(response, 'x'.repeat(count === 1 ? 10 : 100_000)))
  const dataDirectory = temporaryFolder()
  // No file may grow past 16 KiB, which fails a write midway just as a full disk does.
  const recorder = await startRecorder(dataDirectory, { limits: 'ulimit -f 16' })
  const ask = async () => {
    const response = await fetch(`${recorder.url}/${upstream.url}`)
    await response.text()
    if (!response.ok) throw new Error(`status ${response.status}`)
  }
  const recordings = () =>
    Object.entries(filesIn(dataDirectory)).filter(([name]) => name !== join('.tmp', '.gitignore'))

  await ask()
  const before = recordings()
  await expect(ask()).rejects.toThrow(/status 500|terminated/)
  await recorder.printed(/Could not save .*EFBIG/)
  expect(recordings()).toEqual(before)
})

test('a response that could not be saved does not turn up later in its sequence', async () => {
  captureWarnings()
  const upstream = await startUpstream((response, { count }) =>
    response.end(count === 2 ? 'x'.repeat(100_000) : String(count)),
  )
  const dataDirectory = temporaryFolder()
  const { url } = await startRecorder(dataDirectory, { limits: 'ulimit -f 16', env: { SWETCH_SCOPE: 'poll' } })
  for (const _ of [1, 2, 3]) await textAt(`${url}/${upstream.url}`)(fetch).catch(() => {})

  const { fetch: replay } = startEmbedded({ dataDirectory, scope: 'poll' })
  expect([await textAt(upstream.url)(replay), await textAt(upstream.url)(replay)]).toEqual(['1', '3'])
})

test('thousands of requests at once need few file handles beyond their sockets', async () => {
  const upstream = await startUpstream((response, { url }) => response.end(url))
  const dataDirectory = temporaryFolder()
  const app = `
    import { embed } from 'swetch/server'
    for (const mode of ['record', 'replay']) {
      const api = embed({ mode, config: false, dataDirectory: ${JSON.stringify(dataDirectory)} })
      const answers = await Promise.all(Array.from({ length: 2000 }, async (_, n) => (await api.fetch('${upstream.url}/' + n)).text()))
      console.log(answers.filter((text, n) => text === '/' + n).length)
      await api.close()
    }`
  const { exited } = startProcess('bash', [
    '-c',
    'ulimit -n 1024; exec "$@"',
    '-',
    process.execPath,
    '--input-type=module',
    '-e',
    app,
  ])
  expect(await exited).toMatchObject({ code: 0, stdout: '2000\n2000\n', stderr: '' })
})
