import { isUtf8 } from 'node:buffer'
import { randomUUID } from 'node:crypto'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import type { ReplyObject, StubCall } from '@swetch/core/options'
import { echo } from './echo'
import { wholeParameter } from './input'
import { BadInput, type BinRoute, get, jsonReply, jsonText, redirectReply, typedReply } from './route'
import { FORM, SAMPLE_HTML, SAMPLE_JSON, SAMPLE_UNICODE, SAMPLE_XML } from './samples'

const MOST_LINKS = 200

export const formatRoutes: BinRoute[] = [
  get('/gzip', (call) => compressed(call, 'gzip', 'gzipped', gzipSync)),
  get('/deflate', (call) => compressed(call, 'deflate', 'deflated', deflateSync)),
  get('/brotli', (call) => compressed(call, 'br', 'brotli', brotliCompressSync)),
  get('/json', () => jsonReply(SAMPLE_JSON)),
  get('/xml', () => typedReply('application/xml', SAMPLE_XML)),
  get('/html', () => page('Tea', SAMPLE_HTML)),
  get('/forms/post', () => page('Order tea', FORM)),
  get('/encoding/utf8', () => page('Unicode', SAMPLE_UNICODE)),
  get('/robots.txt', () => ({ body: 'User-agent: *\nDisallow: /deny\n' })),
  get('/deny', () => ({ body: 'robots.txt asks crawlers to stay away from this page.\n' })),
  get('/base64/*', ({ params }) => decodeBase64(params[0] as string)),
  get('/uuid', () => jsonReply({ uuid: randomUUID() })),
  get('/links/:n', (call) => redirectReply(`/links/${wholeParameter(call, 'n')}/0`)),
  get('/links/:n/:offset', links),
]

function compressed(call: StubCall, coding: string, flag: string, compress: (text: string) => Buffer): ReplyObject {
  const { headers, origin } = echo(call)
  return {
    headers: { 'content-type': 'application/json', 'content-encoding': coding },
    body: compress(jsonText({ [flag]: true, headers, method: call.method, origin })),
  }
}

function page(title: string, content: string): ReplyObject {
  const head = `<head><meta charset="utf-8"><title>${title}</title></head>`
  return typedReply(
    'text/html; charset=utf-8',
    `<!DOCTYPE html>\n<html lang="en">\n${head}\n<body>\n${content}\n</body>\n</html>\n`,
  )
}

function decodeBase64(text: string): ReplyObject {
  const bytes = Buffer.from(text, 'base64')
  // Node skips what is not base64.
  const canonical = text
    .replace(/={1,2}$/, '')
    .replaceAll('+', '-')
    .replaceAll('/', '_')
  if (bytes.toString('base64url') !== canonical) throw new BadInput('That is not base64. Try /base64/c3dldGNo.')
  return isUtf8(bytes) ? { body: bytes.toString() } : typedReply('application/octet-stream', bytes)
}

function links(call: StubCall): ReplyObject {
  const count = Math.min(Math.max(wholeParameter(call, 'n'), 1), MOST_LINKS)
  const offset = wholeParameter(call, 'offset')
  const items = Array.from({ length: count }, (_, index) =>
    index === offset ? index : `<a href="/links/${count}/${index}">${index}</a>`,
  )
  return page('Links', items.join('\n'))
}
