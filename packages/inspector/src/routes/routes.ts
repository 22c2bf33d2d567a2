import Router from '@koa/router'
import { lazy, SwetchError } from '@swetch/core/base'
import { parseJsonDocument } from '@swetch/core/content'
import type { AnyCall, Engine } from '@swetch/core/engine'
import { badRequest, readBody } from '@swetch/core/exchange'
import type { Context, Middleware } from 'koa'
import * as v from 'valibot'
import type { RecordResult } from '../shared/views'
import { CallList } from './call-list'
import { Details } from './details'
import { editSchema, editView, saveEdit } from './edit'
import { Faults, faultSchema } from './faults'
import { readPage } from './page'
import { carryOut, type Order, orderForMiss, orderForRecording, warningsOf } from './record'
import { RecordingList } from './recording-list'
import { Redactor } from './redactor'

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
}

const knownCalls = v.message(
  v.object({ instance: v.optional(v.string()), finished: v.array(v.tuple([v.number(), v.number()])) }),
  'Send { "finished": [[first, last], …] }, the ids of the calls that you have.',
)

/** The inspector page at `/__swetch/`, and under `/__swetch/inspector/` the private routes that only it uses. */
export function inspectorRoutes(engine: Engine): Middleware {
  const { frozen, limits } = engine.settings
  const page = lazy(readPage)
  const redactor = new Redactor(engine)
  const faults = new Faults(engine, redactor)
  const calls = new CallList(engine, redactor, faults)
  const recordings = new RecordingList(engine.library, redactor)
  const details = new Details(engine, redactor, recordings)

  const router = new Router().get('/__swetch', (ctx) => {
    ctx.set({ ...HEADERS, 'content-security-policy': page().policy })
    ctx.type = 'html'
    ctx.body = page().html
  })
  const route = (method: 'get' | 'post' | 'put' | 'delete', path: string, answer: (ctx: Context) => unknown): void => {
    router[method](`/__swetch/inspector${path}`, async (ctx) => {
      refuseOtherPages(ctx)
      ctx.body = await answer(ctx)
      ctx.set(HEADERS)
    })
  }
  const change: typeof route = (method, path, answer) =>
    route(method, path, (ctx) => {
      if (!frozen) return answer(ctx)
      const message = 'This server is frozen, and only replays. Start it without --frozen.'
      throw new SwetchError('SWETCH_FROZEN', message, { status: 403 })
    })

  const bodyOf = async <Body>(ctx: Context, schema: v.GenericSchema<unknown, Body>): Promise<Body> => {
    const text = (await readBody(ctx.req, limits))?.toString() ?? ''
    const result = v.safeParse(schema, parseJsonDocument(text, limits.jsonDepth))
    if (result.success) return result.output
    throw badRequest(result.issues[0].message)
  }
  const callOf = (ctx: Context): AnyCall => {
    const call = engine.journal.listWithStarted().find(({ id }) => String(id) === ctx.params.id)
    if (call) return call
    throw new SwetchError('SWETCH_NO_CALL', 'This call is no longer in the journal.', { status: 404 })
  }
  const record = async (ctx: Context, order: Order): Promise<RecordResult> => {
    const warnings = ctx.query.confirmed ? [] : warningsOf(order)
    if (warnings.length > 0) return { warnings: warnings.map((warning) => redactor.again(warning)) }

    const left = new AbortController()
    ctx.res.once('close', () => left.abort())
    return carryOut(engine, order, left.signal)
  }

  route('post', '/updates', async (ctx) => calls.update(await bodyOf(ctx, knownCalls)))
  route('get', '/calls/:id', (ctx) => details.ofCall(callOf(ctx), (call) => calls.rowOf(call)))
  change('post', '/calls/:id/record', async (ctx) => record(ctx, await orderForMiss(engine, callOf(ctx))))

  route('get', '/recordings', async (ctx) => {
    const list = await recordings.list(() => ctx.writable)
    return list.version === ctx.query.known ? { ...list, rows: undefined } : list
  })
  route('get', '/recordings/:id', (ctx) => details.ofRecording(ctx.params.id, ctx.query.turn ? turnOf(ctx) : undefined))
  change('post', '/recordings/:id/record', async (ctx) => {
    const { path } = await recordings.find(ctx.params.id)
    return record(ctx, orderForRecording(engine, path, turnOf(ctx)))
  })
  route('get', '/recordings/:id/response', async (ctx) =>
    editView(engine, redactor, (await recordings.find(ctx.params.id)).path, turnOf(ctx)),
  )
  change('put', '/recordings/:id/response', async (ctx) => {
    const edit = await bodyOf(ctx, editSchema)
    return saveEdit(engine, (await recordings.find(ctx.params.id)).path, turnOf(ctx), edit)
  })
  change('delete', '/recordings/:id', async (ctx) => {
    await engine.library.remove((await recordings.find(ctx.params.id)).path)
    return {}
  })

  change('post', '/faults', async (ctx) => {
    faults.turnOn(await bodyOf(ctx, faultSchema))
    return {}
  })
  change('delete', '/faults{/:id}', (ctx) => {
    faults.turnOff((id) => ctx.params.id === undefined || String(id) === ctx.params.id)
    return {}
  })

  return router.routes() as Middleware
}

/** The guards let every page on this machine replay and record. Only the inspector's own page may use these routes. */
function refuseOtherPages({ headers }: Context): void {
  const { origin, host, 'sec-fetch-site': site } = headers
  const isOwn = site ? site === 'same-origin' || site === 'none' : !origin || origin.endsWith(`//${host}`)
  if (isOwn) return
  const message = 'Only the inspector may use /__swetch/inspector/. Other pages have the control API.'
  throw new SwetchError('SWETCH_FOREIGN_ORIGIN', message, { status: 403 })
}

function turnOf(ctx: Context): number {
  const turn = String(ctx.query.turn || 0)
  if (!/^\d{1,9}$/.test(turn)) throw badRequest('"turn" must be a whole number, from 0.')
  return Number(turn)
}
