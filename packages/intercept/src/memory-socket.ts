import { Duplex } from 'node:stream'
import { clearTimeout, setTimeout } from '@swetch/core/base'

/** One end of a connection that never leaves the process, with what HTTP clients and servers ask of a socket. */
export class MemorySocket extends Duplex {
  readonly connecting = false
  readonly remoteAddress = '127.0.0.1'
  timeout = 0
  private peer: MemorySocket = this
  private timer: NodeJS.Timeout | undefined
  /** Lets the peer write on. */
  private acknowledge: (() => void) | undefined

  static pair(): [MemorySocket, MemorySocket] {
    const [left, right] = [new MemorySocket({ allowHalfOpen: false }), new MemorySocket({ allowHalfOpen: false })]
    left.peer = right
    right.peer = left
    return [left, right]
  }

  override _read(): void {
    const { acknowledge } = this
    this.acknowledge = undefined
    acknowledge?.()
  }

  override _write(piece: Buffer, _encoding: string, done: () => void): void {
    this.timer?.refresh()
    this.peer.timer?.refresh()
    // In a later step, as on a network: an HTTP parser must not be entered from within its own callback.
    void Promise.resolve().then(() => {
      if (this.destroyed || this.peer.destroyed || piece.length === 0 || this.peer.push(piece)) done()
      else this.peer.acknowledge = done
    })
  }

  override _final(done: () => void): void {
    this.peer.push(null)
    done()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    clearTimeout(this.timer)
    this.timer = undefined
    this.peer.push(null)
    this._read()
    done(error)
  }

  /** Ends the connection with an error that only the peer sees. */
  failPeer(error: Error): void {
    this.peer.destroy(error)
  }

  destroySoon(): void {
    this.end(() => this.destroy())
  }

  setTimeout(milliseconds: number, listener?: () => void): this {
    clearTimeout(this.timer)
    this.timeout = milliseconds
    const isTimed = milliseconds > 0 && !this.destroyed
    this.timer = isTimed ? setTimeout(() => this.emit('timeout'), Math.min(milliseconds, 2 ** 31 - 1)) : undefined
    if (listener) this[milliseconds > 0 ? 'once' : 'off']('timeout', listener)
    return this
  }

  address(): object {
    return { address: this.remoteAddress, family: 'IPv4', port: 0 }
  }

  setNoDelay(): this {
    return this
  }

  setKeepAlive(): this {
    return this
  }

  ref(): this {
    return this
  }

  unref(): this {
    return this
  }
}
