import assert from 'node:assert/strict'
import { test } from 'node:test'
import { recorded } from './recorded.js'
import { listTeas } from './teas.js'

test('lists the teas', async (t) => {
  recorded(t)
  assert.equal((await listTeas())[0].name, 'Sencha')
})

test('says when the shop is closed', async (t) => {
  recorded(t).stub('GET /teas', 503)
  await assert.rejects(listTeas(), /The shop is closed/)
})
