// Lets Jest run the same files as Vitest, with no Babel.
exports.process = (source) => ({
  code: source.replace(/^import (\{.*\}|\w+) from ('.*')$/gm, 'const $1 = require($2)'),
})
