import { defineConfig, getRequestHash } from 'swetch/server'

const withoutQuery = (url: string): string => url.replace(/\?.*/, '')

export default defineConfig({
  getRequestHash: (resource, init) => getRequestHash(withoutQuery(resource), init),
})
