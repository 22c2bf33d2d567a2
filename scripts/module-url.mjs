// What `import.meta.url` becomes in a CommonJS bundle. tsup's own stand-in gives the page's address wherever there is
// a `document`, as under jsdom, and nothing can be required from there.
import { pathToFileURL } from 'node:url'

export const moduleUrl = /* @__PURE__ */ pathToFileURL(__filename).href
