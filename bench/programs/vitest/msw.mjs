// MSW has no recordings, so one handler makes every answer.
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll } from 'vitest'
import { bodyOf, headersOf } from '../data.mjs'

const server = setupServer(
  http.get(
    `${process.env.API_ORIGIN}/items/:id`,
    ({ params }) => new HttpResponse(bodyOf(Number(params.id)), { headers: headersOf(params.id) }),
  ),
)

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())
