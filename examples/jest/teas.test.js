const { api } = require('swetch/jest')
const { listTeas, order } = require('./teas.js')

test('lists the teas', async () => {
  expect(await listTeas()).toContainEqual(expect.objectContaining({ name: 'Sencha' }))
})

test('orders a tin', async () => {
  expect(await order('sencha')).toBe('One tin of Sencha is on its way.')
  expect(api).toHaveFetchedWith({ method: 'POST', url: '/orders', body: { tea: 'sencha' } })
})

test('says when the shop is closed', async () => {
  const teas = api.stub('GET /teas', 503)
  await expect(listTeas()).rejects.toThrow('The shop is closed.')
  expect(teas).toHaveFetchedTimes(1)
})
