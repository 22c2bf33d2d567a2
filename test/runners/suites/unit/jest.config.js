const presets = { setupFilesAfterEnv: ['swetch/jest'], resetModules: true }

module.exports = { ...presets, transform: { '\\.js$': './imports-to-requires.js' } }
