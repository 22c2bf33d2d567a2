import { MODES } from '@swetch/client/protocol'
import { VERSION } from '@swetch/core/base'

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: object): object => ({ content: { 'application/json': { schema } } })
const listOf = (items: object): object => ({ type: 'array', items })
const mapOf = (values: object): object => ({ type: 'object', additionalProperties: values })
const text = { type: 'string' }
const count = { type: 'integer', minimum: 0 }

function object(properties: Record<string, object>, required: string[] = []): object {
  return { type: 'object', properties, required }
}

function inQuery(name: string, description: string): object {
  return { name, in: 'query', description, schema: text }
}

interface Operation {
  summary: string
  parameters?: object[]
  body?: object
  /** The schema of the answer. Without one it is a 204. */
  answer?: object
  status?: number
}

function operation(
  operationId: string,
  { summary, parameters = [], body, answer, status = answer ? 200 : 204 }: Operation,
): object {
  return {
    operationId,
    summary,
    parameters: [inQuery('scope', 'Limits it to one scope, as the x-swetch-scope header does.'), ...parameters],
    requestBody: body && { required: true, ...json(body) },
    responses: {
      [status]: { description: 'Done.', ...(answer && json(answer)) },
      default: { description: 'Refused.', ...json(ref('Errors')) },
    },
  }
}

const mode = { enum: MODES }
const stubList = object(
  { stubs: listOf(object({ id: count, name: text, calls: count, times: count }, ['id', 'name', 'calls'])) },
  ['stubs'],
)
const pattern = object({ pattern: text, flags: text }, ['pattern'])
const valueMatcher = { anyOf: [{ type: ['string', 'number', 'boolean', 'null'] }, listOf(text), pattern] }
const headers = mapOf({ anyOf: [{ type: ['string', 'number'] }, listOf(text)] })

const schemas = {
  Mode: object({ mode, frozen: { type: 'boolean' } }, ['mode', 'frozen']),
  Matcher: {
    anyOf: [
      { ...text, examples: ['GET /users/:id?full=1'] },
      object({
        method: { anyOf: [text, listOf(text)] },
        url: { anyOf: [text, pattern] },
        host: { anyOf: [text, pattern] },
        query: mapOf(valueMatcher),
        headers: mapOf(valueMatcher),
        body: { description: 'Part of the JSON or form, the whole text, true for any body, or false for none.' },
        exactBody: { description: 'The whole JSON or form.' },
        operation: { anyOf: [text, pattern] },
        variables: { type: 'object' },
      }),
    ],
  },
  Reply: {
    anyOf: [
      { type: 'integer', description: 'A status.' },
      object({
        status: { type: 'integer', minimum: 200, maximum: 999 },
        statusText: text,
        headers,
        json: {},
        body: text,
        delay: { type: 'number', description: 'Milliseconds.' },
        error: { enum: ['reset', 'hang', 'cut-off'] },
      }),
    ],
  },
  Stub: object(
    {
      match: ref('Matcher'),
      reply: { anyOf: [ref('Reply'), listOf(ref('Reply'))] },
      times: count,
      name: text,
      priority: { type: 'number' },
      rateLimit: object({ max: count, window: count }, ['max', 'window']),
    },
    ['match', 'reply'],
  ),
  StubGroup: object({ basePath: text, headers, stubs: listOf(ref('Stub')) }, ['stubs']),
  Call: object(
    {
      method: text,
      url: text,
      params: mapOf(text),
      query: mapOf({ anyOf: [text, listOf(text)] }),
      headers: mapOf(text),
      body: { description: 'JSON as its value, a form as an object, other text as a string, bytes as { base64 }.' },
      scope: text,
      status: { type: 'integer' },
      outcome: { enum: ['hit', 'miss', 'recorded', 'live', 'stub', 'error'] },
      stub: text,
      message: text,
    },
    ['method', 'url', 'params', 'query', 'headers'],
  ),
  Errors: object({ errors: listOf(object({ message: text, code: text }, ['message', 'code'])) }, ['errors']),
}

export const OPENAPI = {
  openapi: '3.1.0',
  info: { title: 'swetch', version: VERSION, description: 'Steers a swetch server, and reads its journal.' },
  security: [{}, { token: [] }],
  components: { schemas, securitySchemes: { token: { type: 'apiKey', in: 'header', name: 'x-swetch-token' } } },
  paths: {
    '/__swetch/health': {
      get: operation('getHealth', {
        summary: 'Says that the server is up.',
        answer: { allOf: [ref('Mode'), object({ status: { const: 'ok' }, version: text }, ['status', 'version'])] },
      }),
    },
    '/__swetch/mode': {
      get: operation('getMode', { summary: 'The mode for requests that name none.', answer: ref('Mode') }),
      put: operation('setMode', {
        summary: 'Sets it. A frozen server refuses.',
        body: object({ mode }, ['mode']),
        answer: ref('Mode'),
      }),
    },
    '/__swetch/stubs': {
      get: operation('listStubs', { summary: 'The stubs, oldest first.', answer: stubList }),
      post: operation('addStubs', {
        summary: 'Adds stubs: all of them, or none.',
        body: { anyOf: [ref('Stub'), ref('StubGroup'), listOf({ anyOf: [ref('Stub'), ref('StubGroup')] })] },
        answer: stubList,
        status: 201,
      }),
      delete: operation('resetStubs', { summary: 'Removes the stubs that were added. Those of files start over.' }),
    },
    '/__swetch/stubs/{id}': {
      delete: operation('removeStub', {
        summary: 'Removes one.',
        parameters: [{ name: 'id', in: 'path', required: true, schema: count }],
      }),
    },
    '/__swetch/calls': {
      get: operation('listCalls', {
        summary: 'The calls in order of arrival, masked, with the headers that the app chose.',
        parameters: [
          inQuery('match', 'A matcher: a string, or an object as JSON.'),
          inQuery('stub', 'The name of a stub.'),
          inQuery('outcome', 'Such as miss.'),
        ],
        answer: object({ calls: listOf(ref('Call')), dropped: count }, ['calls', 'dropped']),
      }),
      delete: operation('resetCalls', { summary: 'Forgets the calls.' }),
    },
    '/__swetch/reset': {
      post: operation('reset', { summary: 'Removes the stubs, forgets the calls, and starts scopes over.' }),
    },
  },
}
