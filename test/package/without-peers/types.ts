import swetch, { swetch as namedSwetch } from 'swetch'
import { install } from 'swetch/browser'
import server, { defineConfig, embed, getRequestHash } from 'swetch/server'
import { swetch as vitePlugin } from 'swetch/vite'

const config = defineConfig({
  getRequestHash: (resource, init) => getRequestHash(resource, init),
  respond: (_config, ctx, data) => {
    // @ts-expect-error The context is Koa's, and not `any`.
    ctx.status = 'OK'
    ctx.body = data
  },
})

export async function start(): Promise<(typeof fetch)[]> {
  const proxy = await server(config)
  return [swetch({ server: proxy.url, record: process.env.SWETCH_RECORD }), embed({ mode: 'auto' }).fetch]
}

// @ts-expect-error There is no such mode.
namedSwetch({ mode: 'rewind' })

export const undo: () => void = install({ scope: 'shop' })
export const plugins: { name: string }[] = vitePlugin(config)
