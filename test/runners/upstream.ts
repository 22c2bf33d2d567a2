import { sendJson, startUpstream } from '../support/world'

/** An API with no CORS headers. A path that is not listed answers how often it has been asked. */
export function startTestApi() {
  const counts = {}
  return startUpstream((response, { url, body }) => {
    const [path, target] = url.split('?to=')
    if (path === '/hop') return response.writeHead(302, { location: target }).end()
    if (path.startsWith('/page')) return response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>API</h1>')
    if (path === '/set-cookies') return response.writeHead(204, { 'set-cookie': ['a=1', 'b=2'] }).end()
    if (path === '/echo') return response.end(body)
    if (path === '/favicon.ico') return response.writeHead(204).end()
    if (path === '/open-stream')
      return response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\ndata: 2\n\n')

    counts[url] = (counts[url] ?? 0) + 1
    sendJson(response, counts[url])
  })
}
