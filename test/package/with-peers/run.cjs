const apollo = require('@apollo/client')
const axios = require('axios')
const { swetchLink } = require('swetch/apollo')
const { axiosInterceptor } = require('swetch/axios')
const { server } = require('swetch/server')
const checks = require('./checks.cjs')

checks('CommonJS', { server, axios, axiosInterceptor, apollo, swetchLink })
