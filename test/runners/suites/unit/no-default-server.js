// Should a shim's hop ever get past the interception, it must not reach a swetch that the developer has running.
const { Socket } = require('node:net')

const { connect } = Socket.prototype
Socket.prototype.connect = function (...values) {
  if (Number(values.flat()[0]?.port) === 8008) throw new Error("A shim's hop was not intercepted.")
  return connect.apply(this, values)
}
