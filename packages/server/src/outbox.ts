import type { IncomingMessage, ServerResponse } from 'node:http'
import { setImmediate } from '@swetch/core/base'
import type { Answer } from '@swetch/core/exchange'
import type { Route } from './wire/incoming'
import { sendAnswer } from './wire/outgoing'

/** With more, the client would sit idle while the rest are read. */
const MOST_WAITING = 16

const waiting: Parameters<typeof sendAnswer>[] = []
let answersThisTurn = 0
/** Whether the last turn of the event loop that had an answer had several. */
let isUnderLoad = false

/**
 * Sends an answer at once or, under load, in a batch. Writes that follow each other find the client awake, where
 * one between two reads must wake it, which costs more than the whole replay.
 */
export function sendThisTurn(incoming: IncomingMessage, response: ServerResponse, answer: Answer, route?: Route): void {
  if (!isUnderLoad) sendAnswer(incoming, response, answer, route)
  else if (waiting.push([incoming, response, answer, route]) === MOST_WAITING) sendWaiting()
  if (++answersThisTurn === 1) setImmediate(endTurn)
}

function sendWaiting(): void {
  for (const parameters of waiting.splice(0)) sendAnswer(...parameters)
}

function endTurn(): void {
  isUnderLoad = answersThisTurn > 1
  answersThisTurn = 0
  sendWaiting()
}
