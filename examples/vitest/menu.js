import { listTeas } from './teas.js'

export async function showMenu(list) {
  for (const { name } of await listTeas())
    list.append(Object.assign(document.createElement('li'), { textContent: name }))
}
