// What most requests do not need, as one chunk that is loaded on first use. That keeps the shim small in a page's bundle.
// These modules import only types from the rest of the shim, since a chunk that both share would undo the saving.
export { isBypassed, sendDirectly } from './direct'
export { checkContentLength, hasIntegrity } from './integrity'
export { redirectedRequest } from './redirected-request'
