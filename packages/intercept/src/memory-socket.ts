import { Duplex } from 'node:stream'
import { clearTimeout, setImmediate, setTimeout } from '@swetch/core/base'

/** The most that one read of a real socket gives. */
const LARGEST_PIECE = 64 * 1024

/** One end of a connection that never leaves the process, with what HTTP clients and servers ask of a socket. */
export class MemorySocket extends Duplex {
  connecting = false
  readonly remoteAddress = '127.0.0.1'
  readonly localAddress: string = '127.0.0.1'
  readonly localFamily: string = 'IPv4'
  readonly localPort: number = 0
  bytesRead = 0
  bytesWritten = 0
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

  get pending(): boolean {
    return this.connecting
  }

  get readyState(): string {
    if (this.connecting) return 'opening'
    if (this.readable) return this.writable ? 'open' : 'readOnly'
    return this.writable ? 'writeOnly' : 'closed'
  }

  override _read(): void {
    const { acknowledge } = this
    this.acknowledge = undefined
    acknowledge?.()
  }

  override _write(bytes: Buffer, encoding: string, done: () => void): void {
    if (this.connecting) return void this.once('ready', () => this._write(bytes, encoding, done))

    const { peer } = this
    const piece = bytes.subarray(0, LARGEST_PIECE)
    const goOn =
      piece.length < bytes.length ? (): void => this._write(bytes.subarray(piece.length), encoding, done) : done
    this.timer?.refresh()
    peer.timer?.refresh()
    // In a later step, as on a network: an HTTP parser must not be entered from within its own callback.
    void Promise.resolve().then(() => {
      if (this.destroyed || peer.destroyed || piece.length === 0) return done()
      this.bytesWritten += piece.length
      peer.bytesRead += piece.length
      if (peer.push(piece)) goOn()
      else peer.acknowledge = goOn
    })
  }

  override _final(done: () => void): void {
    this.endPeer()
    done()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    clearTimeout(this.timer)
    this.timer = undefined
    this.endPeer()
    this._read()
    this.connecting = false
    // A real socket closes in a later turn. Until then, the error that ended an upload can still reach its request.
    setImmediate(done, error)
  }

  /** A stream that was destroyed would still emit `end`, which a real socket does not. */
  private endPeer(): void {
    if (!this.peer.destroyed) this.peer.push(null)
  }

  /** Ends the connection with an error that only the peer sees. */
  failPeer(error: Error): void {
    this.peer.destroy(error)
  }

  resetAndDestroy(): this {
    return this.destroy()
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
    return { address: this.localAddress, family: this.localFamily, port: this.localPort }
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
