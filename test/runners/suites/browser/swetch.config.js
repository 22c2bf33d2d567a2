export default { bypass: '!/proxied' }
