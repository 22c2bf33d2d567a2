export { type Server, serve, server } from './server'
export { isPreflight, preflightHeaders, withCors } from './wire/cors'
export { engineRequestOf, type Route } from './wire/incoming'
export { sendAnswer } from './wire/outgoing'
