// Both sides of two WebSocket conversations. A client's `count` is the number of messages in both directions together.
import { WebSocket, WebSocketServer } from 'ws'

const MOST_MESSAGES = 10_000
const QUESTIONS = Array.from({ length: MOST_MESSAGES }, (_, item) => JSON.stringify({ type: 'quote', item }))
const ANSWERS = QUESTIONS.map((_, item) =>
  JSON.stringify({ type: 'price', item, name: `Item ${item}`, cents: (item * 37) % 1000, inStock: item % 3 > 0 }),
)
const ANSWER_TO = new Map(QUESTIONS.map((question, item) => [question, ANSWERS[item]]))

export function answerConversations(server) {
  new WebSocketServer({ server }).on('connection', (socket, request) => {
    const [, kind, count] = request.url.split('/')
    if (kind === 'stream') for (const answer of ANSWERS.slice(0, Number(count))) socket.send(answer)
    else socket.on('message', (question) => socket.send(ANSWER_TO.get(String(question))))
  })
}

/** Resolves once that many answers have come in order and the socket has closed. `prompt` runs before each is due. */
function receive(url, count, prompt) {
  return new Promise((resolve, reject) => {
    const socket = new WebSocket(url)
    let received = 0

    socket.on('open', () => prompt?.(socket, 0))
    socket.on('message', (answer) => {
      if (String(answer) !== ANSWERS[received]) reject(new Error(`Answer ${received} of ${url} is wrong: ${answer}`))
      else if (++received === count) socket.close(1000)
      else prompt?.(socket, received)
    })
    socket.on('error', reject)
    socket.on('close', (code, reason) => {
      if (received === count) resolve()
      else reject(new Error(`${url} gave ${received} of ${count} answers, and closed with ${code} ${reason}`))
    })
  })
}

export const askQuestions = (origin, count) =>
  receive(`${origin}/questions`, count / 2, (socket, item) => socket.send(QUESTIONS[item]))

export const readStream = (origin, count) => receive(`${origin}/stream/${count}`, count)
