import { expect, test } from 'swetch/playwright'

test('shows the stock of a tea', async ({ page, api }) => {
  await page.goto('/')
  await page.getByRole('button', { name: 'Sencha' }).click()

  await expect(page.getByRole('status')).toHaveText('14 tins')
  expect(api).toHaveNthFetchedWith(1, 'GET /teas')
  expect(api).toHaveNthFetchedWith(2, 'GET /stock?tea=sencha')
})

test('says when the stock is unknown', async ({ page, api }) => {
  api.stub('GET /stock', 500)
  await page.goto('/')
  await page.getByRole('button', { name: 'Rooibos' }).click()
  await expect(page.getByRole('status')).toHaveText('Try again later')
})

test("says when the shop's server gets no teas", async ({ page, api }) => {
  api.stub('GET /teas', 503)
  await page.goto('/')
  await expect(page.getByRole('heading')).toHaveText('The shop is closed')
})
