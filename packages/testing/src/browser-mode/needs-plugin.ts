// The first thing that `swetch/vitest` loads. In a page, the Vite plugin serves another module, so this never runs there.
if ('__vitest_browser__' in globalThis) {
  throw new Error(
    "swetch needs its Vite plugin in Vitest's browser mode. Import swetch from 'swetch/vite' in your Vitest or Vite config, and add `plugins: [swetch()]`.",
  )
}
