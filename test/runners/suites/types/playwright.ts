import { attach, expect, test } from 'swetch/playwright'

test('has types', async ({ api, page }) => {
  await attach(page, { scope: 'page' })
  await attach(page.context(), { scope: 'context' })

  expect(api).toHaveFetchedWith({ method: 'POST', body: { id: 1 } })
  expect(api.stub('/me', 200)).not.toHaveFetchedTimes(2)
  // @ts-expect-error: the position comes first.
  expect(api).toHaveNthFetchedWith('/me', 1)
  // @ts-expect-error: no filter has this member.
  expect(api).toHaveFetched({ path: '/me' })
})
