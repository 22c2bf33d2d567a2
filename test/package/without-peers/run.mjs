import swetch from 'swetch'
import server, { embed } from 'swetch/server'
import checks from './checks.cjs'

checks('ESM', { swetch, server, embed })
