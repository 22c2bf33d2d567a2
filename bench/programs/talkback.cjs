// Arguments: port, folder, and the upstream to record from, if any.
const talkback = require('talkback')

const [port, path, host] = process.argv.slice(2)
const options = { port: Number(port), path, host: host ?? 'http://127.0.0.1:1', record: host ? 'NEW' : 'DISABLED' }
talkback({ ...options, allowHeaders: [], silent: true, summary: false }).start()
