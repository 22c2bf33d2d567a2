import { expect, test } from 'vitest'
import { rewriteValues } from './values'

const field = (number: number, content: string | Buffer): Buffer =>
  Buffer.concat([Buffer.of(number * 8 + 2, Buffer.byteLength(content)), Buffer.from(content)])
const frame = (flags: number, message: Buffer): Buffer =>
  Buffer.concat([Buffer.of(flags, 0, 0, 0, message.length), message])
const multipart = (boundary: string, head: string, content: string): string =>
  `--${boundary}\r\n${head}\r\n\r\n${content}\r\n--${boundary}--`

function pathsOf(type: string | undefined, body: string | Buffer, wanted: string): string[] {
  const paths: string[] = []
  rewriteValues(type, Buffer.from(body), 200, ({ path, text }) => void (text === wanted && paths.push(path.join('.'))))
  return paths
}

const replace = (type: string | undefined, body: string | Buffer, from: string, to: string): Buffer =>
  rewriteValues(type, Buffer.from(body), 200, ({ text }) => (text === from ? to : undefined))

test.each([
  ['JSON', undefined, '\ufeff{ "a" : [1.0, {"b":"old"}], "c": "\\u00e9" }', ['a.1.b']],
  ['JSON in a string', 'application/json', '{"a":"{\\"b\\": \\"old\\"}"}', ['a.b']],
  ['a form', 'application/x-www-form-urlencoded', 'a=%7e+&bare&b=old', ['b']],
  [
    'XML',
    'text/xml',
    `<?xml version="1.0"?>\r\n<s:a id = 'old'><!-- 😀 --><b>old</b>\r\n<b k="&lt;"><![CDATA[old]]></b><?pi x?><c/></s:a>\n`,
    ['s:a.@id', 's:a.b.0', 's:a.b.1.#text'],
  ],
  [
    'HTML',
    'text/html',
    `<p>&nbsp;<input value="old" name=a><meta name='b' content='old'><textarea id=c>old</textarea>`,
    ['a', 'b', 'c'],
  ],
  ['lines', 'application/x-ndjson', '{"a":1}\r\n\n{"b":"old"}\n', ['2.b']],
  ['events', 'text/event-stream', 'id: 1\ndata: old\n\n: wait\r\ndata:{"a":"old"}\r\n\r\n', ['0', '1.a']],
  [
    'a multipart inside a multipart',
    'multipart/mixed; boundary=x',
    multipart(
      'x',
      'content-type: multipart/mixed; boundary=y',
      multipart('y', 'content-disposition: form-data; name="a"', '{"b":"old"}'),
    ),
    ['0.a.b'],
  ],
  ['plain text', 'text/plain', 'old', ['']],
])('the values of %s are named, and rewritten with every other byte kept', (_, type, body, paths) => {
  expect(pathsOf(type, body, 'old')).toEqual(paths)
  expect(replace(type, body, 'old', 'newer').toString()).toBe(body.replaceAll('old', 'newer'))

  const bytes = Buffer.from(body)
  expect(rewriteValues(type, bytes, 200, ({ text }) => text)).toBe(bytes)
})

test.each([
  ['application/json', '["old"]'],
  ['application/x-www-form-urlencoded', 'a=old'],
  ['text/xml', '<a b="old"><c>old</c><d><![CDATA[old]]></d></a>'],
  ['text/html', '<input name=a value=old><input name=b value="old">'],
])('a new value in %s is escaped so that it reads back the same', (type, body) => {
  const value = `a&amp;b <"'> ]]> é=`
  expect(pathsOf(type, replace(type, body, 'old', value), value)).toEqual(pathsOf(type, body, 'old'))
})

test('a JSON number stays a number where the new text is one', () => {
  expect(replace(undefined, '[12,"12"]', '12', '34').toString()).toBe('[34,"34"]')
  expect(replace(undefined, '[12]', '12', '034').toString()).toBe('["034"]')
})

test('the items of long JSON are all reached', () => {
  const body = JSON.stringify({ rows: Array(3000).fill([{ pad: 'x'.repeat(400), id: 'old' }]), last: 'old' })
  expect(replace(undefined, body, 'old', 'new').toString() === body.replaceAll('old', 'new')).toBe(true)
})

test('protobuf fields are named by number, and their lengths follow a rewrite', () => {
  const message = (text: string): Buffer => Buffer.concat([Buffer.of(8, 0), field(2, field(1, text)), field(3, text)])
  const framed = (text: string): Buffer =>
    Buffer.concat([frame(0, message(text)), frame(0x80, Buffer.from('grpc-status: 0\r\n'))])

  expect(pathsOf('application/x-protobuf', message('old'), 'old')).toEqual(['2.1', '3'])
  expect(pathsOf('application/grpc', frame(0, message('old')), 'old')).toEqual(['2.1', '3'])
  expect(replace('application/proto', message('old'), 'old', 'longer')).toEqual(message('longer'))
  expect(replace('application/grpc-web+proto', framed('old'), 'old', 'longer')).toEqual(framed('longer'))
  expect(replace('application/proto', Buffer.of(8, 1), '1', '300')).toEqual(Buffer.of(8, 0xac, 2))
  expect(pathsOf('application/octet-stream', message('old'), 'old')).toEqual([])
})

test.each([
  ['declares an entity', '<!DOCTYPE a [<!ENTITY e "old">]><a>&e;</a>'],
  ['is not well-formed', '<a><b>old</a>'],
  ['nests too deeply', `${'<a>'.repeat(50_000)}old${'</a>'.repeat(50_000)}`],
])('XML that %s is plain text', (_, body) => {
  expect(pathsOf('text/xml', body, body)).toEqual([''])
})
