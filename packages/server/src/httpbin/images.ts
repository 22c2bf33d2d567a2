import type { ReplyObject, StubCall } from '@swetch/core/options'
import { type BinRoute, get, jsonReply, typedReply } from './route'

// One picture, 32 pixels wide and high: a white square on teal.
const PNG = `
  iVBORw0KGgoAAAANSUhEUgAAACAAAAAgCAYAAABzenr0AAAAXUlEQVR4AezVsQkAIRBE0cUG7iq9y7QGQzu1Ay3hBxsI8oWJFpbhwWJ56rdOps
  ThZwEFFECB2UdkQleOBWhBdm4BBRRQQAEFFECBt/2RCX3XWIAWZOcWUOB+AbqSDQAA//+/IuSVAAAABklEQVQDAO6mboE89okoAAAAAElFTkSu
  QmCC`
const JPEG = `
  /9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAYEBQYFBAYGBQYHBwYIChAKCgkJChQODwwQFxQYGBcUFhYaHSUfGhsjHBYWICwgIyYnKSopGR8tMC
  0oMCUoKSj/2wBDAQcHBwoIChMKChMoGhYaKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCj/wAARCAAg
  ACADASIAAhEBAxEB/8QAFgABAQEAAAAAAAAAAAAAAAAACAAG/8QAFBABAAAAAAAAAAAAAAAAAAAAAP/EABYBAQEBAAAAAAAAAAAAAAAAAAAEBv
  /EABsRAAEEAwAAAAAAAAAAAAAAABEAAgQSFCJB/9oADAMBAAIRAxEAPwDDpHCre+iycKFlW2AHEHkcIPDH3SbCxa7EnijhB5D2XSFNxbakjqcI
  PJDGUSbNyq6gHq//2Q==`
const WEBP = `
  UklGRlwAAABXRUJQVlA4IFAAAABQBQCdASogACAALk02m02hJCKihABMS0AGFcoL8A/IDVCuAfIAZXyuIx61MqFt9WysszAA+z//f///7/Xf/9
  +fRBpzDcDTLF9ZEDCeVMYAAA==`
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32">
  <rect width="32" height="32" fill="#0f766e"/>
  <rect x="8" y="8" width="16" height="16" fill="#fff"/>
</svg>
`

/** Where a client names several, and likes them equally, the first wins. */
const IMAGES = [
  { name: 'webp', type: 'image/webp', body: Buffer.from(WEBP, 'base64') },
  { name: 'svg', type: 'image/svg+xml', body: SVG },
  { name: 'jpeg', type: 'image/jpeg', body: Buffer.from(JPEG, 'base64') },
  { name: 'png', type: 'image/png', body: Buffer.from(PNG, 'base64') },
]

export const imageRoutes: BinRoute[] = [
  get('/image', negotiate),
  ...IMAGES.map(({ name, type, body }) => get(`/image/${name}`, () => typedReply(type, body))),
]

function negotiate({ headers }: StubCall): ReplyObject {
  const weights = weightsOf(headers.accept || '*/*')
  const weightOf = (type: string): number => weights.get(type) ?? weights.get('image/*') ?? weights.get('*/*') ?? 0

  const named = IMAGES.filter(({ type }) => weights.has(type))
  // A wildcard gets the format that most programs can read.
  const others = IMAGES.filter(({ type }) => !weights.has(type)).reverse()
  const [best] = [...named, ...others]
    .filter(({ type }) => weightOf(type) > 0)
    .sort((left, right) => weightOf(right.type) - weightOf(left.type))

  if (best) return { headers: { 'content-type': best.type, vary: 'Accept' }, body: best.body }
  const message = 'Accept names no type that /image has.'
  return { ...jsonReply({ message, accept: IMAGES.map(({ type }) => type) }, { vary: 'Accept' }), status: 406 }
}

function weightsOf(accept: string): Map<string, number> {
  const offers = accept.toLowerCase().split(',')
  return new Map(
    offers.map((offer) => [offer.replace(/;.*/, '').trim(), Number(/;\s*q=([\d.]+)/.exec(offer)?.[1] ?? 1)]),
  )
}
