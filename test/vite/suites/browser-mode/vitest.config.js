import { playwright } from '@vitest/browser-playwright'
import swetch from 'swetch/vite'

const provider = playwright({ launchOptions: { executablePath: process.env.CHROMIUM } })

export default {
  plugins: process.env.NO_PLUGIN ? [] : [swetch()],
  server: { proxy: { '/proxied': { target: process.env.VITE_API, changeOrigin: true } } },
  test: {
    setupFiles: ['swetch/vitest'],
    browser: {
      enabled: !process.env.IN_NODE,
      headless: true,
      screenshotFailures: false,
      provider,
      instances: [{ browser: 'chromium' }],
    },
  },
}
