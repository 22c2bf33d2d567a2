import type * as Undici from 'undici'
import { lazyRequire } from '../base/lazy'

/** By its file, since Bun answers to the bare name with a stand-in that has no working dispatchers. */
export const undici = lazyRequire<typeof Undici>('undici/index.js')

/** Loaded by itself, since all of undici takes so long that the first response would be saved with a delay. */
export const buildConnector = lazyRequire<typeof Undici.buildConnector>('undici/lib/core/connect.js')

/** Marks the options of swetch's own requests, which no copy of swetch may intercept. */
export const OWN_TRAFFIC: unique symbol = Symbol.for('swetch.ownTraffic')
