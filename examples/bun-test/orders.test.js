import { expect } from 'bun:test'
import { recordedTest } from './recorded.js'
import { order } from './teas.js'

recordedTest('orders a tin', async (api) => {
  expect(await order('sencha')).toBe('One tin of Sencha is on its way.')
  expect(api.calls('POST /orders')[0].body).toEqual({ tea: 'sencha' })
})
