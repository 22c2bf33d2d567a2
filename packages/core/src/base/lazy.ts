import { createRequire } from 'node:module'

/** Computes a value on first use. */
export function lazy<Value>(compute: () => Value): () => Value {
  let computed: { value: Value } | undefined
  return () => {
    computed ??= { value: compute() }
    return computed.value
  }
}

/** A dependency that is slow to load and that a plain replay does not need. Synchronous, unlike `import()`. */
export function lazyRequire<Module>(name: string): () => Module {
  return lazy(() => createRequire(import.meta.url)(name) as Module)
}
