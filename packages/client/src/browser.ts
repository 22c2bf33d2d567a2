/** True in a browser's page or worker. jsdom has a page too, but its fetch is Node's, and bundlers fake `process`. */
export function isBrowser(): boolean {
  return !!globalThis.location && !globalThis.process?.versions?.node
}
