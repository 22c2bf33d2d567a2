import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))

/** From the CHROMIUM variable, else from PATH. Browser tests skip where it is undefined. */
export const chromiumPath = process.env.CHROMIUM || onPath.find((path) => existsSync(path))

if (!chromiumPath) {
  const advice = 'no Chromium was found. Put it on PATH, or set CHROMIUM to its path.'
  if (process.env.CI) throw new Error(`CI skips no browser test, and ${advice}`)
  console.warn(`Skipping the browser tests: ${advice}`)
}

export const launchChromium = () =>
  chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu', '--disable-quic'] })
