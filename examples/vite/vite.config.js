import react from '@vitejs/plugin-react'
import { playwright } from '@vitest/browser-playwright'
import swetch from 'swetch/vite'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react(), swetch()],
  test: {
    setupFiles: ['swetch/vitest'],
    browser: {
      enabled: true,
      headless: true,
      provider: playwright({ launchOptions: { executablePath: process.env.CHROMIUM } }),
      instances: [{ browser: 'chromium' }],
    },
  },
})
