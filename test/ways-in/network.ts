// TLS upstreams, plain clients and a company's proxy, all on loopback.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { onTestFinished, vi } from 'vitest'
import { startProcess, temporaryFolder } from '../support/world'

export function setEnvironment(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
}

/** The paths of a new self-signed certificate and its key. */
export function makeCertificate() {
  const folder = temporaryFolder()
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')]
  const names = 'subjectAltName=DNS:localhost,DNS:api.test,IP:127.0.0.1'
  const flags = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test -addext ${names}`
  execFileSync('openssl', [...flags.split(' '), '-out', cert, '-keyout', key], { stdio: 'pipe' })
  return { cert, key }
}

async function listen(listener, scheme) {
  const sockets = new Set()
  listener.on('connection', (socket) => sockets.add(socket))
  await once(listener.listen(0, '127.0.0.1'), 'listening')
  const close = () =>
    new Promise((resolve) => {
      listener.close(resolve)
      for (const socket of sockets) socket.destroy()
    })
  onTestFinished(close)
  const { port } = listener.address()
  return { url: `${scheme}://127.0.0.1:${port}`, port, close, listener, sockets }
}

/** An HTTPS API. `ca` is the path of what must be trusted to reach it. */
export async function startTlsUpstream(
  handle = (request, response) => response.end(`secure ${request.url}`),
  options = {},
) {
  const { cert, key } = makeCertificate()
  const listener = https.createServer({ cert: readFileSync(cert), key: readFileSync(key), ...options }, handle)
  return { ...(await listen(listener, 'https')), ca: cert }
}

/** A forward proxy that takes every name for 127.0.0.1, and answers plain requests itself. */
export async function startCompanyProxy() {
  const seen = []
  const see = ({ method, url, headers }) => seen.push({ method, url, credentials: headers['proxy-authorization'] })
  const listener = http.createServer((request, response) => {
    see(request)
    response.end('from the proxy')
  })
  listener.on('connect', (request, socket) => {
    see(request)
    const upstream = net.connect(Number(request.url.split(':')[1]), '127.0.0.1')
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    socket
      .on('error', () => {})
      .pipe(upstream.on('error', () => socket.destroy()))
      .pipe(socket)
  })
  return { ...(await listen(listener, 'http')), seen }
}

/** Sends exactly this path and these headers, as fetch would not. */
export async function ask(server, path, { body, ...options } = {}) {
  const [response] = await once(http.request(server.url, { path, agent: false, ...options }).end(body), 'response')
  return { status: response.statusCode, headers: response.headers, text: await text(response) }
}

export const curl = (...values) => startProcess('curl', ['--silent', '--show-error', '--noproxy', '', ...values]).exited
