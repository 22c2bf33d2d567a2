// Runs a real Vite on a user's project in a temporary folder.
import { mkdirSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, onTestFinished } from 'vitest'
import { copyOf } from '../runners/runners'
import { launchChromium } from '../support/chromium'
import { ROOT, startProcess } from '../support/world'

const EXAMPLES_MODULES = join(ROOT, 'examples/vite/node_modules')
const installed = (name) => realpathSync(join(EXAMPLES_MODULES, name))

export const VITE = [process.execPath, join(installed('vite'), 'bin/vite.js')]
export const VITEST = [process.execPath, join(installed('vitest'), 'vitest.mjs'), 'run', '--testTimeout=60000']

/** A copy of a folder of this repository, with swetch and the Vite example's packages installed. */
export function viteProject(source, files = {}) {
  const folder = copyOf(source)
  const names = readdirSync(EXAMPLES_MODULES)
    .filter((name) => name[0] !== '.' && name !== 'swetch')
    .flatMap((name) =>
      name[0] === '@' ? readdirSync(join(EXAMPLES_MODULES, name)).map((own) => `${name}/${own}`) : name,
    )
  for (const name of names) {
    const path = join(folder, 'node_modules', name)
    rmSync(path, { force: true })
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(installed(name), path, 'junction')
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

/** Resolves once the dev server has printed its address. `stop` presses Ctrl+C. */
export async function startVite(folder, env = {}, command = VITE) {
  const [program, ...values] = command
  const started = startProcess(program, [...values, '--port', '0'], {
    cwd: folder,
    env: { NO_COLOR: '1', NODE_ENV: undefined, SWETCH_CA_DIRECTORY: join(folder, '.ca'), ...env },
  })
  const [, url] = await started.printed(/Local: +(\S+)/)
  const stop = () => started.child.kill('SIGINT') && started.exited
  onTestFinished(stop)
  return { ...started, url, stop }
}

let browser
afterAll(async () => (await browser)?.close())

/** A page with an empty cache and no cookies. `messages` collects its console. */
export async function coldPage() {
  browser ??= launchChromium()
  const context = await (await browser).newContext({ ignoreHTTPSErrors: true })
  onTestFinished(() => context.close())
  const page = await context.newPage()
  const messages = []
  page
    .on('console', (message) => messages.push(message.text()))
    .on('pageerror', (error) => messages.push(error.message))
  return { page, messages }
}
