// The limit for a preload: it has Node load its fetch, and does nothing else.
void globalThis.Request
