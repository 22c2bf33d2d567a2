export type { ShimOptions } from './options'
export type { Mode } from './protocol'
export { swetch, swetch as default } from './swetch'
