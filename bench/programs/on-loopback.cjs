// talkback and proxay listen on every address, and have no setting for that.
const { Server } = require('node:http')

const { listen } = Server.prototype
Server.prototype.listen = function (port, callback) {
  return listen.call(this, port, '127.0.0.1', callback)
}
