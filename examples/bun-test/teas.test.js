import { expect } from 'bun:test'
import { recordedTest } from './recorded.js'
import { listTeas } from './teas.js'

recordedTest('lists the teas', async () => {
  expect((await listTeas())[0].name).toBe('Sencha')
})

recordedTest('says when the shop is closed', async (api) => {
  api.stub('GET /teas', 503)
  await expect(listTeas()).rejects.toThrow('The shop is closed.')
})
