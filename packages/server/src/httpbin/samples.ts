export const SAMPLE_JSON = {
  shop: {
    name: 'The Tea Shelf',
    open: true,
    note: null,
    teas: [
      { id: 1, name: 'Sencha', price: 4.5, tags: ['green', 'steamed'] },
      { id: 2, name: 'Assam', price: 3, tags: ['black'] },
    ],
  },
}

export const SAMPLE_XML = `<?xml version="1.0" encoding="UTF-8"?>
<shop name="The Tea Shelf">
  <!-- Prices are for one pot. -->
  <tea id="1" price="4.5"><name>Sencha</name><note>Green &amp; steamed</note></tea>
  <tea id="2" price="3"><name>Assam</name><note/></tea>
</shop>
`

export const SAMPLE_HTML = `<h1>How to brew green tea</h1>
<p>Let the water cool a little, pour it on the leaves, and wait for <em>one minute</em>.</p>`

/** Characters of one to four bytes, both directions, a combining mark and a joiner. */
export const SAMPLE_UNICODE = `<h1>Tea, in Unicode</h1>
<pre>
French    thé, and the same with a combining accent: the\u0301
Greek     τσάι
Russian   чай
Arabic    شاي
Hindi     चाय
Japanese  お茶
Korean    차
Symbols   80 °C ± 5 → €4½
Emoji     🍵 🧑\u200d🍳
</pre>`

export const FORM = `<form method="post" action="/post">
<label>Name <input name="name"></label>
<label>Tea <select name="tea"><option>Sencha</option><option>Assam</option></select></label>
<label><input type="checkbox" name="milk"> Milk</label>
<button>Order</button>
</form>`
