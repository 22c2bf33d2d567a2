import type Crypto from 'node:crypto'
import { lazyRequire } from './lazy'

/** For the code that the preload holds. Loading it would slow the start of every Node process of a run. */
export const nodeCrypto: () => typeof Crypto = lazyRequire<typeof Crypto>('node:crypto')
