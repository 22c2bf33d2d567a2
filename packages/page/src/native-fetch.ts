// Takes the place of cross-fetch in the bundles for pages, where the browser's own classes are always there.
export const { Headers, Request } = globalThis
export default globalThis.fetch
