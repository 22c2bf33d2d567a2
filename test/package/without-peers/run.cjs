const { swetch } = require('swetch')
const { server, embed } = require('swetch/server')
const checks = require('./checks.cjs')

checks('CommonJS', { swetch, server, embed })
