import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { run } from '../runners/runners'
import { chromiumPath } from '../support/chromium'
import { filesIn, startProcess } from '../support/world'
import { coldPage, startVite, VITE, VITEST, viteProject } from './project'

async function orderTea({ url }) {
  const { page, messages } = await coldPage()
  await page.goto(url)
  await page.getByText('Sencha: 12 tins').waitFor()
  await page.getByRole('button', { name: 'Order Sencha' }).click()
  await page.getByText('Sencha: 11 tins').waitFor()
  expect(messages.join('\n')).not.toContain('swetch')
}

describe.skipIf(!chromiumPath)('the Vite example', () => {
  test('records its page and its tests, and replays them in a cold browser with the API stopped', async () => {
    const folder = viteProject('examples/vite')
    const api = startProcess(process.execPath, ['api.mjs'], { cwd: folder, env: { PORT: '0' } })
    const env = { VITE_API_URL: (await api.printed(/http:\S+/))[0] }

    const recording = await startVite(folder, { ...env, SWETCH_RECORD: '1' })
    await orderTea(recording)
    await recording.stop()
    const recorded = await run(VITEST, folder, { ...env, SWETCH_RECORD: '1' })
    expect(recorded.code, recorded.output).toBe(0)
    api.child.kill()
    await api.exited

    const files = filesIn(join(folder, '.swetch'))
    const replaying = await startVite(folder, env)
    await replaying.printed(/swetch: +replay mode/)
    await orderTea(replaying)
    await replaying.stop()
    const replayed = await run(VITEST, folder, env)
    expect(replayed.output).toContain('2 passed')
    expect(replayed.code, replayed.output).toBe(0)
    expect(filesIn(join(folder, '.swetch'))).toEqual(files)
  })

  test('has nothing of swetch in its built files, even while recording, or in its preview', async () => {
    const folder = viteProject('examples/vite')
    const built = await run([...VITE, 'build', '--sourcemap'], folder, { SWETCH_RECORD: '1', NODE_ENV: undefined })
    expect(built.code, built.output).toBe(0)

    const files = filesIn(join(folder, 'dist'))
    expect(Object.values(files).join()).toContain('Tea shop')
    // A source map names the folder that the packages are in, which may have any name.
    const withoutPaths = (text) => text.replace(/"sources":\[.*?\]/, '')
    expect(Object.entries(files).filter(([path, text]) => /swetch/i.test(path + withoutPaths(text)))).toEqual([])

    const preview = await startVite(folder, { SWETCH_RECORD: '1' }, [...VITE, 'preview'])
    expect(await (await fetch(preview.url)).text()).toBe(files['index.html'])
    expect(await (await fetch(`${preview.url}__swetch/page.js`)).text()).not.toContain('swetch')
    expect((await preview.stop()).stdout).not.toContain('swetch')
    expect(filesIn(join(folder, '.swetch'))).toEqual({})
  })
})
