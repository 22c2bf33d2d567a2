module.exports = { setupFilesAfterEnv: ['swetch/jest'] }
