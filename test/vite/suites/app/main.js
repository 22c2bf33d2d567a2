import './first.js'

const API = import.meta.env.VITE_API
const textOf = async (url, init) => (await fetch(url, init)).text()
const once = (target, name) =>
  new Promise((resolve, reject) => {
    target.addEventListener(name, resolve)
    target.addEventListener('error', ({ message }) => reject(new Error(`${target} ${target.url ?? message} failed`)))
  })

async function talk(url) {
  const socket = new WebSocket(url.replace('http', 'ws'))
  socket.onopen = () => socket.send('tea')
  return (await once(socket, 'message')).data
}

async function askWorker(url) {
  const worker = new Worker(new URL('./worker.js', import.meta.url))
  worker.postMessage(url)
  return (await once(worker, 'message')).data
}

window.useAll = async () => {
  const xhr = new XMLHttpRequest()
  xhr.open('POST', `${API}/xhr`)
  xhr.send('milk')
  await once(xhr, 'load')

  return {
    early: await window.early,
    first: await window.first,
    xhr: xhr.responseText,
    options: await textOf(`${API}/options`, { method: 'OPTIONS' }),
    events: (await once(new EventSource(`${API}/events`), 'message')).data,
    socket: await talk(`${API}/socket`),
    worker: await askWorker(`${API}/worker`),
    proxied: await textOf('/proxied/teas'),
    proxiedSocket: await talk(`${location.origin}/proxied/socket`),
    own: await textOf('/own'),
  }
}
