// Has every package of the workspace ask for the newest test runners and DOMs. .ci/newest runs this in its copy.
import { globSync, readFileSync, writeFileSync } from 'node:fs'

const NEWEST = ['vitest', '@vitest/browser-playwright', 'jest', '@jest/globals', 'jest-environment-jsdom', 'jsdom']

for (const path of globSync(['package.json', 'test/package.json', '{packages,examples}/*/package.json'])) {
  const manifest = JSON.parse(readFileSync(path, 'utf8'))
  const { devDependencies = {} } = manifest
  for (const name of NEWEST) if (name in devDependencies) devDependencies[name] = 'latest'
  if ('jsdom' in devDependencies) devDependencies['happy-dom'] = 'latest'
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`)
}
