import { expect, test } from 'vitest'
import { FILE_SPACING, respace, spacingOf } from './spacing'

test.each(['{"a":[1,2]}', '{ "a": 1.10 }\n', '\ufeff[\r\n\t{},\r\n\t[]\r\n]', '[1 ,2,  3]'])(
  '%j comes back from the spacing of a file',
  (text) => {
    expect(respace(respace(text, FILE_SPACING), spacingOf(text))).toBe(text)
  },
)
