// talkback, replaying only. Arguments: the folder of its tapes, and the port.
const { Server } = require('node:http')
const talkback = require('talkback')

// talkback listens on every address, and has no setting for that.
const { listen } = Server.prototype
Server.prototype.listen = function (port, callback) {
  return listen.call(this, port, '127.0.0.1', callback)
}

const [path, port] = process.argv.slice(2)
const options = { port: Number(port), path, host: 'http://127.0.0.1:1', record: 'DISABLED' }
talkback({ ...options, allowHeaders: [], silent: true, summary: false }).start()
