import { maskRequest } from '../matching/masked-request'
import type { Call } from '../options/stub-types'
import { type AnyCall, callOf } from './calls'
import type { Engine } from './engine'

/** A call as it may leave the process: with its secrets masked, and bytes as base64. */
export function maskedCallOf(engine: Engine, entry: AnyCall): Call {
  const request = maskRequest(engine.maskerForShowing(), entry.request, engine.settings.limits)
  const call = callOf(engine, { ...entry, request })
  const params = Object.entries(call.params).map(([name, value]) => [name, engine.maskText(value)])

  const withBase64 = (_: string, value: unknown): unknown =>
    ArrayBuffer.isView(value) ? { base64: Buffer.from(value as Uint8Array).toString('base64') } : value
  return JSON.parse(
    JSON.stringify(
      { ...call, params: Object.fromEntries(params), stub: call.stub && engine.maskText(call.stub) },
      withBase64,
    ),
  )
}
