// A shop whose server and page both call the API. It knows nothing of swetch.
import { createServer } from 'node:http'

const API_URL = process.env.API_URL ?? 'http://127.0.0.1:4001'

const pageFor = (teas) => `<!doctype html>
<title>Teas</title>
${teas.map(({ id, name }) => `<button value="${id}">${name}</button>`).join('')}
<output></output>
<script>
  document.addEventListener('click', async ({ target }) => {
    const response = await fetch('${API_URL}/stock?tea=' + target.value)
    document.querySelector('output').value = response.ok ? (await response.json()).tins + ' tins' : 'Try again later'
  })
</script>`

createServer(async (request, response) => {
  if (request.url !== '/') return response.writeHead(404).end()

  const teas = await fetch(`${API_URL}/teas`)
  response.setHeader('content-type', 'text/html')
  response.end(teas.ok ? pageFor(await teas.json()) : '<h1>The shop is closed</h1>')
}).listen(process.env.PORT ?? 4002, '127.0.0.1')
