import { createRoot } from 'react-dom/client'
import { api } from 'swetch/vitest'
import { expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import { Shop } from './shop.jsx'

function showShop() {
  const root = createRoot(document.body.appendChild(document.createElement('main')))
  root.render(<Shop />)
  onTestFinished(() => root.unmount())
}

test('lists the teas', async () => {
  showShop()
  await expect.element(page.getByText(/Assam: 3 tins/)).toBeVisible()
})

test('says when an order fails', async () => {
  const orders = api.stub('POST /teas/:name/orders', 503)
  showShop()
  await page.getByRole('button', { name: 'Order Assam' }).click()

  await expect.element(page.getByRole('alert')).toHaveTextContent('The API answered 503.')
  expect(orders).toHaveFetchedTimes(1)
})
