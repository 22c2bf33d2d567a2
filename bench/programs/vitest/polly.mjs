// Polly.JS, with a recording for each test.
import FetchAdapter from '@pollyjs/adapter-fetch'
import { Polly } from '@pollyjs/core'
import FilePersister from '@pollyjs/persister-fs'
import { beforeEach } from 'vitest'

Polly.register(FetchAdapter)
Polly.register(FilePersister)

beforeEach(({ task }) => {
  const polly = new Polly(task.name, {
    mode: process.env.RECORD ? 'record' : 'replay',
    recordIfMissing: false,
    adapters: ['fetch'],
    persister: 'fs',
    persisterOptions: { fs: { recordingsDir: '.polly' } },
  })
  return () => polly.stop()
})
