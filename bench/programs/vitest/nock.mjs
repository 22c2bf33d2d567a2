// Nock Back, with a fixture for each test.
import { resolve } from 'node:path'
import nock from 'nock'
import { beforeEach } from 'vitest'

nock.back.fixtures = resolve('.nock')
nock.back.setMode(process.env.RECORD ? 'record' : 'lockdown')

beforeEach(async ({ task }) => {
  const { nockDone } = await nock.back(`${task.name}.json`)
  return () => nockDone()
})
