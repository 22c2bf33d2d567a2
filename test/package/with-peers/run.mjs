import * as apollo from '@apollo/client'
import axios from 'axios'
import { swetchLink } from 'swetch/apollo'
import axiosInterceptor from 'swetch/axios'
import { server } from 'swetch/server'
import checks from './checks.cjs'

checks('ESM', { server, axios, axiosInterceptor, apollo, swetchLink })
