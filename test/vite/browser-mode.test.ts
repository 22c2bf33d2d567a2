import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { run } from '../runners/runners'
import { chromiumPath } from '../support/chromium'
import { filesIn, startUpstream } from '../support/world'
import { VITEST, viteProject } from './project'

const SUITE = 'test/vite/suites/browser-mode'

describe.skipIf(!chromiumPath)("in Vitest's browser mode", () => {
  test('each test has its scope and its stubs, a miss fails it, and the same config works in Node', async () => {
    const api = await startUpstream((response, { count }) => response.end(String(count)))
    const folder = viteProject(SUITE)
    const env = { VITE_API: api.url }

    const recorded = await run([...VITEST, 'scopes'], folder, { ...env, SWETCH_RECORD: '1' })
    expect(recorded.code, recorded.output).toBe(0)
    await api.close()
    const recordings = Object.entries(filesIn(join(folder, '.swetch'))).filter(([path]) => path.endsWith('.json'))
    expect(recordings.map(([, text]) => JSON.parse(text).scope).sort()).toEqual([
      'scopes.test.js > counts > from its own start',
      'scopes.test.js > counts > from its own start (2)',
      'scopes.test.js > goes through the proxy',
    ])

    const { output } = await run(VITEST, folder, env)
    expect(output).toMatch(/FAIL .* swallows a miss\nSwetchError: No recording for GET http:\/\/127.0.0.1:1\/unknown/)
    expect(output).toContain('1 failed | 9 passed')
    expect(output).not.toMatch(/unhandled|prevents the main process|reload|inspector/i)

    const inNode = await run([...VITEST, 'scopes'], folder, { ...env, IN_NODE: '1' })
    expect(inNode.output).toContain('2 passed | 1 skipped')
    expect(inNode.output).not.toContain('Inspector')
  })

  test('swetch/vitest asks for the plugin where that is missing', async () => {
    const { code, output } = await run([...VITEST, 'failing'], viteProject(SUITE), { NO_PLUGIN: '1' })
    expect(output).toContain("swetch needs its Vite plugin in Vitest's browser mode")
    expect(code).toBe(1)
  })
})
