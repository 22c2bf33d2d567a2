import { describe, expect, test } from 'vitest'
import { CLI, startProcess } from '../support/world'
import { API, FOREIGN_FILES, recording, TOKEN, upkeepProject } from './project'

describe('every command', () => {
  test.each(['ls', 'verify', 'prune', 'check', 'import', 'export'])(
    '%s has examples in its help, and exits 2 on a wrong flag',
    async (command) => {
      const app = upkeepProject()
      const [help, wrong] = await Promise.all([app.run(command, '--help'), app.run(command, '--nonsense', 'x')])
      expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining(`Examples:\n  swetch ${command}`) })
      expect(wrong).toMatchObject({ code: 2, stdout: '' })
    },
  )

  test('with --json, an error is JSON too, and what a config file logs stays out of it', async () => {
    const app = upkeepProject({ 'swetch.config.mjs': 'console.log("loading"); export default {}' })
    const result = await app.json('verify')
    expect(result).toMatchObject({ code: 2, errors: [{ code: 'SWETCH_BAD_DIRECTORY' }] })
    expect(result.stderr).toContain('loading')
  })

  test('colours are for a terminal, unless NO_COLOR is set', async () => {
    const app = upkeepProject({ 'terminal.cjs': 'process.stdout.isTTY = true' })
    app.write('a.json', recording('/a'))
    const inTerminal = (NO_COLOR) =>
      startProcess(process.execPath, ['-r', './terminal.cjs', CLI, 'ls'], {
        cwd: app.cwd,
        env: { NO_COLOR, TERM: 'xterm' },
      }).exited
    expect((await inTerminal('')).stdout).toContain('\x1b[1m')
    expect((await inTerminal('1')).stdout).not.toContain('\x1b')
  })
})

describe('swetch ls', () => {
  function filled() {
    const app = upkeepProject()
    for (const [name, text] of Object.entries(FOREIGN_FILES)) app.write(name, text)
    app.write('z.json', recording(`/users?api_key=${TOKEN}`))
    app.write('y.json', recording('/graphql', {}, { method: 'POST', json: { query: 'query User { id }' } }))
    app.write('x.json', recording('', { status: 404 }, { url: 'https://other.example.com/\x1b[2J' }))
    app.write('_scopes/cart/a.json', { ...recording('/users', [{ status: 202 }, {}]), scope: 'cart' })
    app.write(`users/${'a'.repeat(40)}.json`, { headers: {}, body: {} })
    app.write('get-0123456789abcdef.json', '{')
    return app
  }

  test('lists by host, path and scope, with text kept as text and secrets masked', async () => {
    expect((await filled().run('ls')).stdout.split('\n')).toEqual([
      API,
      '  POST   /graphql (User)  200',
      '  GET    /users [cart]  202 200',
      '  GET    /users?api_key=REDACTED  200',
      'https://other.example.com',
      '  GET    /\\u001b[2J  404',
      'without a request (swetch 3, or serializeResponse)',
      `  .swetch/users/${'a'.repeat(40)}.json  200`,
      '',
      '5 recordings in .swetch.',
      '1 file could not be read. `swetch verify` says why.',
      '',
    ])
  })

  test('narrows by URL and scope', async () => {
    const app = filled()
    expect((await app.json('ls', '--url', 'api.example.com/users')).recordings).toHaveLength(2)
    expect((await app.json('ls', '--scope', 'cart')).recordings).toEqual([
      { file: '.swetch/_scopes/cart/a.json', scope: 'cart', method: 'GET', url: `${API}/users`, statuses: [202, 200] },
    ])
  })
})
