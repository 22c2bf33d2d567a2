import { readFileSync } from 'node:fs'
import swetch from 'swetch/vite'

const { VITE_API, CERT, KEY } = process.env

/** Renders /rendered as a framework would, with HTML that does not pass through Vite. */
const rendering = {
  name: 'rendering',
  configureServer(server) {
    server.middlewares.use('/rendered', async (_, response) => {
      const { render } = await server.ssrLoadModule('/render.js')
      response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'own=1' }).end(await render())
    })
    server.middlewares.use('/own', (request, response) => response.end(`own ${request.headers.cookie}`))
  },
}

export default {
  base: process.env.BASE,
  plugins: [rendering, swetch()],
  server: {
    https: CERT && { cert: readFileSync(CERT), key: readFileSync(KEY) },
    allowedHosts: ['shop.test'],
    proxy: { '/proxied': { target: VITE_API, ws: true } },
  },
}
