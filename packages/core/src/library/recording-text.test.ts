import { expect, test } from 'vitest'
import { RecordingText } from './recording-text'

test.each([
  ['plain values', '{ "a": [1, true, null], "b": "x y" }', '{"a":[1,true,null],"b":"x y"}'],
  ['null', 'null', 'null'],
  ['a long number', '[ 12345678901234567890 ]', '[12345678901234567890]'],
  ['numbers that parsing would shorten', '[ 1.10, -0, 1e3 ]', '[1.10,-0,1e3]'],
  ['escapes', '[ "\\u00e9\\/" ]', '["\\u00e9\\/"]'],
  ['names that parsing would reorder', '{ "2 ": 0, "2": 0 }', '{"2 ":0,"2":0}'],
  ['a repeated name', '{ "a": 1, "a": 2 }', '{"a":1,"a":2}'],
  ['the name __proto__', '{ "__proto__": { "a": 1 } }', '{"__proto__":{"a":1}}'],
  ['a comment and a trailing comma', '[ 1, /* one */ ]', '[1]'],
])('a body with %s keeps its tokens', (_, body, expected) => {
  const source = new RecordingText(`{\n  "json": ${body}\n}`)
  expect(source.bodyText(source.value.json, ['json'], undefined)).toBe(expected)
})
