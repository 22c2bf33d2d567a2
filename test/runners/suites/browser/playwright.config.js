const port = Number(process.env.PORT)

export default {
  expect: { timeout: 30_000 },
  fullyParallel: true,
  reporter: [['json', { outputFile: 'results.json' }]],
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: { executablePath: process.env.CHROMIUM } },
  webServer: { command: 'node app.js', port },
}
