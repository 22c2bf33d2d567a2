import { expect, test } from 'vitest'
import { fieldDrift } from './field-drift'

const [push, issue] = [
  { type: 'push', commits: 1 },
  { type: 'issue', title: 'a' },
]

test.each([
  ['other values', { a: 1, b: 'x' }, { a: 2.5, b: '' }, []],
  ['a value where null was', { a: null }, { a: { b: 1 } }, []],
  ['null where a value was', { a: { b: 1 } }, { a: null }, ['null a']],
  ['null where null has been seen', [{ a: 1 }, { a: null }], [{ a: null }], []],
  ['a list that is now empty', { a: [{ b: 1 }] }, { a: [] }, []],
  ['a list that was empty', { a: [] }, { a: [{ b: 1 }] }, []],
  ['a list that is now an object', { a: [] }, { a: {} }, ['! type a']],
  ['a field that only some items had', [{ a: 1, b: 1 }, { a: 1 }], [{ a: 1 }], []],
  [
    'a field that every item had',
    [
      { a: 1, b: 1 },
      { a: 1, b: 2 },
    ],
    [{ a: 1 }],
    ['! gone *.b'],
  ],
  ['one item of another type', { a: [[1]] }, { a: [[1, '2']] }, ['! type a.*.*']],
  ['items of mixed types', [1, 'a'], ['b'], []],
  ['another mix of kinds', [push], [issue, push], []],
  ['a field that one kind lost', [push, issue], [{ type: 'push' }, issue], ['! gone *.commits']],
  ['only other kinds', [push], [issue], ['gone *.commits', 'added *.title']],
  ['a map with other ids', { 1: { a: 1 }, '2024-01-02': { a: 1 } }, { cus_9s6XKzkNRiz8i3: { a: 2 } }, []],
  ['a map with numbered keys', { user_1: 1 }, { user_2: 1, U012AB3: 1 }, []],
  ['a numbered field', { city: 1, address_1: 1 }, { city: 1 }, ['! gone address_1']],
  ['a map that is now empty', { users: { 7: {} } }, { users: {} }, []],
  ['a field lost within a map', { 1: { a: 1 } }, { 2: {} }, ['! gone *.a']],
  [
    'names with digits',
    { line1: 1, sha256: 1, addressLine12Text: 1 },
    {},
    ['! gone line1', '! gone sha256', '! gone addressLine12Text'],
  ],
  ['a masked number', { pin: 'REDACTED' }, { pin: 1234 }, []],
  ['a masked value that is now an object', { pin: 'REDACTED' }, { pin: {} }, ['! type pin']],
  ['a name that every object inherits', { constructor: 1 }, {}, ['! gone constructor']],
])('%s', (_, recorded, fresh, expected) => {
  const drifts = fieldDrift([recorded], [fresh])
  expect(drifts.map(({ breaking, kind, field }) => `${breaking ? '! ' : ''}${kind} ${field}`)).toEqual(expected)
})
