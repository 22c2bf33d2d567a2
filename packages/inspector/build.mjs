/** Bundles the page into dist/inspector/. */
export async function buildInspector() {}
