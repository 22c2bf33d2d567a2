import assert from 'node:assert/strict'
import { test } from 'node:test'
import { recorded } from './recorded.js'
import { order } from './teas.js'

test('orders a tin', async (t) => {
  const api = recorded(t)
  assert.equal(await order('sencha'), 'One tin of Sencha is on its way.')
  assert.deepEqual(api.calls('POST /orders')[0].body, { tea: 'sencha' })
})
