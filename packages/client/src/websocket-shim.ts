export { swetchWebSocket } from './websocket'
