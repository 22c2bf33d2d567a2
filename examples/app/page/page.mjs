import { openShop } from '../shop.mjs'

// dev.mjs fills in SETTINGS as it bundles the page.
const { api, server, isRecording } = SETTINGS
const shop = openShop({ api, server })

const element = (id) => document.getElementById(id)

function say(text) {
  element('answer').textContent = text
}

function order(tea) {
  shop.order(tea).then(
    ({ status, message }) => say(`${status} ${message}`),
    (error) => say(error.message),
  )
}

async function cardFor({ id, name, from, price }) {
  const [tins, { minutes, celsius }] = await Promise.all([shop.tinsInStock(id), shop.brewing(id)])
  const fields = {
    name,
    from,
    price: price.toLocaleString('en', { style: 'currency', currency: 'EUR' }),
    stock: `${tins} tins`,
    brewing: `${minutes} min at ${celsius} °C`,
  }

  const card = element('tea').content.cloneNode(true)
  for (const slot of card.querySelectorAll('[data-field]')) slot.textContent = fields[slot.dataset.field]
  card.querySelector('button').addEventListener('click', () => order(id))
  return card
}

element('mode').textContent = isRecording
  ? 'Recording: the API answers, and swetch saves each call in fixtures/app.'
  : 'Replaying: no API is running. swetch answers from the files in fixtures/app.'

// While recording, this would only save the API's own 404.
element('miss').hidden = isRecording
element('miss').addEventListener('click', () => order('matcha'))

try {
  const teas = await shop.teas()
  element('teas').append(...(await Promise.all(teas.map(cardFor))))
} catch (error) {
  say(`${error.message}\nIf a recording is missing, the terminal says which.`)
}
