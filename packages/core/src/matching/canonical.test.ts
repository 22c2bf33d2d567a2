import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../options/settings'
import { canonicalize } from './canonical'
import { fieldsOf } from './fields'
import { withPlainBody } from './masked-request'
import { getRequestHash, hashOf } from './request-hash'
import { compileRules } from './rules'

const URL = 'https://api.example.com/'
const [ONE, OTHER] = [crypto.randomUUID(), crypto.randomUUID()]

function canonicalOf(type: string, body: string, ignoreBody: string[] = []): ReturnType<typeof canonicalize> {
  const request = { method: 'POST', url: URL, headers: { 'content-type': type }, body: Buffer.from(body) }
  return canonicalize(compileRules([{ ignoreBody }], 200).apply(withPlainBody(request, DEFAULT_LIMITS)), 200)
}

const keyOf = (type: string, body: string, ignoreBody?: string[]): string => hashOf(canonicalOf(type, body, ignoreBody))
const batch = (inner: string, content: string): string =>
  `--x\r\ncontent-type: multipart/mixed; boundary=${inner}\r\n\r\n--${inner}\r\n\r\n${content}\r\n--${inner}--\r\n--x--`

test.each([
  [
    'text/xml',
    '<tea id="7"><cup>a</cup><cup>b</cup></tea>',
    { 'tea.@id': '"7"', 'tea.cup.0': '"a"', 'tea.cup.1': '"b"' },
  ],
  ['application/x-ndjson', '{"a":1}\n{"created":"now"}\n', { '0.a': '1', '1.created': '"now"' }],
  ['application/x-protobuf', '\x08\x05\x12\x03tea', { 1: '5', 2: '"tea"' }],
])('a body of %s has one field for each value', (type, body, expected) => {
  const fields = [...fieldsOf(canonicalOf(type, body))].filter(([name]) => name.startsWith('body.'))
  expect(Object.fromEntries(fields.map(([name, value]) => [name.slice(5), value]))).toEqual(expected)
})

test.each([
  ['text/xml', '<a b="1" c="2">&lt;</a>', `<a c='2' b="1"><![CDATA[<]]></a>`],
  ['multipart/mixed; boundary=x', batch('one', 'a'), batch('other', 'a')],
  ['application/x-amz-json-1.1', `{"ClientRequestToken":"${ONE}"}`, `{"ClientRequestToken":"${OTHER}"}`],
])('two spellings of one body of %s share a key', (type, left, right) => {
  expect(keyOf(type, left)).toBe(keyOf(type, right))
})

test.each([
  ['text/xml', '<a><b/><c/></a>', '<a><c/><b/></a>'],
  ['text/xml', '<a><b/><c/><b/></a>', '<a><b/><b/><c/></a>'],
  ['text/xml', '<a>x<b/></a>', '<a><b/>x</a>'],
  ['text/xml', '<a><b>x</b> <b>y</b></a>', '<a><b>x</b><b>y</b></a>'],
  ['text/xml', '<a b="1"/>', '<a><b>1</b></a>'],
  ['text/xml', '<x:a xmlns:x="1"/>', '<x:a xmlns:x="2"/>'],
  ['text/xml', '<!DOCTYPE a SYSTEM "1"><a/>', '<!DOCTYPE a SYSTEM "2"><a/>'],
  ['application/x-ndjson', '{"a":1}\n{"b":1}\n', '{"b":1}\n{"a":1}\n'],
  ['application/x-ndjson', '{"a":1}\n{"b":1}\n', '{"a":1}\n{"b":1}'],
  ['application/x-protobuf', '\x0a\x04\x08\x01\x10\x02', '\x0a\x04\x10\x02\x08\x01'],
  ['multipart/mixed; boundary=x', batch('one', 'a'), batch('one', 'b')],
  ['application/json', `{"ClientRequestToken":"${ONE}"}`, `{"ClientRequestToken":"${OTHER}"}`],
  ['application/x-amz-json-1.1', '{"ClientRequestToken":"order-1"}', '{"ClientRequestToken":"order-2"}'],
])('different bodies of %s have different keys: %j', (type, left, right) => {
  expect(keyOf(type, left)).not.toBe(keyOf(type, right))
})

test.each([
  ['text/xml', '<s:a><s:b>TIME</s:b><c>DATA</c></s:a>', 'a.b'],
  ['text/xml', '<s:a><s:b>TIME</s:b><c>DATA</c></s:a>', 's:a.s:b'],
  ['text/xml', '<a at="TIME">DATA</a>', 'a.@at'],
  ['text/xml', '<a><b><at>TIME</at></b><b><at>TIME</at>DATA</b></a>', 'a.b.*.at'],
  ['text/xml', '<a><b><at>TIME</at>DATA</b></a>', 'a.b.*.at'],
  ['application/x-ndjson', '{"at":"DATA"}\n{"at":"TIME"}\n', '1.at'],
  ['application/x-ndjson', '{"at":"TIME"}\n{"at":"TIME","b":"DATA"}\n', 'at'],
  ['application/x-protobuf', '\x0a\x06\x12\x04TIME\x12\x04DATA', '1.2'],
  ['multipart/mixed; boundary=x', batch('y', '{"at":"TIME","b":"DATA"}'), '0.0.at'],
])('ignoreBody reaches into %s: %j by %s', (type, body, path) => {
  expect(keyOf(type, body.replaceAll('TIME', 'late'), [path])).toBe(keyOf(type, body, [path]))
  expect(keyOf(type, body.replaceAll('DATA', 'else'), [path])).not.toBe(keyOf(type, body, [path]))
})

const policy = (time: string): string =>
  btoa(`{"Resource":"a","DateLessThan":{"AWS:EpochTime":${time}}}`).replaceAll('=', '_')

test.each([
  [(time: string) => `X-Amz-Expires=${time}&X-Amz-Signature=a`, true],
  [(time: string) => `GoogleAccessId=a&Expires=${time}&Signature=a`, true],
  [(time: string) => `sv=1&st=${time}&se=${time}&sig=a`, true],
  [(time: string) => `Policy=${policy(time)}&Signature=a&Key-Pair-Id=a`, true],
  [(time: string) => `Expires=${time}`, false],
  [(time: string) => `sv=1&se=${time}`, false],
])('a date in a query counts, unless it stands beside a signature (%#)', (queryAt, isSame) => {
  expect(getRequestHash(`${URL}?${queryAt('100')}`) === getRequestHash(`${URL}?${queryAt('200')}`)).toBe(isSame)
})

test.each([
  ['x-amz-checksum-crc64nvme', false],
  ['x-ms-content-crc64', false],
  ['x-goog-hash', false],
  ['x-amz-checksum-mode', true],
])('the header %s counts: %s', (name, counts) => {
  expect(getRequestHash(URL, { headers: { [name]: 'a' } }) !== getRequestHash(URL)).toBe(counts)
})
