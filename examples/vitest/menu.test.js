// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { showMenu } from './menu.js'

test('shows each tea', async () => {
  const list = document.createElement('ul')
  await showMenu(list)
  expect([...list.children].map((item) => item.textContent)).toEqual(['Sencha', 'Darjeeling', 'Rooibos'])
})
