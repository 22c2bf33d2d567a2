// The limit: node:http and `ws`, answering from memory. Arguments: the number of items, and the port.
import { createServer } from 'node:http'
import { answerConversations } from './conversations.mjs'
import { itemsListener } from './data.mjs'

const [count, port] = process.argv.slice(2).map(Number)
const server = createServer(itemsListener(count))
answerConversations(server)
server.listen(port, '127.0.0.1')
