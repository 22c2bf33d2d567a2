// With no Docker engine: the commands that the Dockerfile and the compose example hold are run as they stand.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { ROOT, startCli, startProcess, startUpstream, temporaryFolder } from '../support/world'

const dockerfile = readFileSync(join(ROOT, 'Dockerfile'), 'utf8')
const instruction = (name) => JSON.parse(new RegExp(`^${name} [^[]*(.*)`, 'm').exec(dockerfile)[1])

function services(variables) {
  const text = readFileSync(join(ROOT, 'examples/docker/compose.yaml'), 'utf8')
  return parse(text.replace(/\$\{(\w+):-(.*?)\}/g, (_, name, fallback) => variables[name] ?? fallback)).services
}

test('the compose example records its API with no token, forwards to no other, and replays', async () => {
  const [api, other] = [
    await startUpstream((response) => response.end('Keep it simple.')),
    await startUpstream(() => {}),
  ]
  const cwd = temporaryFolder()

  async function up(variables) {
    const { swetch, app } = services({ API_URL: api.url, ...variables })
    const env = { SWETCH_RECORD: String(swetch.environment.SWETCH_RECORD ?? '') }
    const server = startCli([...instruction('ENTRYPOINT').slice(1), ...swetch.command, '--port', '0'], { cwd, env })
    const [, port] = await server.printed(/listening on http:\/\/127.0.0.1:(\d+)/)
    const run = ([name, ...values]) =>
      startProcess(
        name,
        values.map((value) => value.replace('swetch:8008', `127.0.0.1:${port}`).replace('(8008', `(${port}`)),
      ).exited

    expect((await run(instruction('HEALTHCHECK'))).code).toBe(0)
    expect(await run(app.command)).toMatchObject({ code: 0, stdout: 'Keep it simple.' })
    return port
  }

  const port = await up({ SWETCH_RECORD: '1' })
  expect((await fetch(`http://127.0.0.1:${port}/${other.url}`)).status).toBe(403)
  await api.close()
  await up({})
})
