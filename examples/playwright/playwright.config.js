import { defineConfig } from '@playwright/test'

const port = Number(process.env.PORT ?? 4002)

export default defineConfig({
  fullyParallel: true,
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: { executablePath: process.env.CHROMIUM } },
  webServer: { command: 'swetch run -- node app.js', port },
})
