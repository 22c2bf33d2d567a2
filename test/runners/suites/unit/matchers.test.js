import { api } from 'swetch/jest'

const post = (path, body, headers) =>
  fetch(process.env.API_URL + path, { method: 'POST', body: JSON.stringify(body), headers })

function messageOf(assertion) {
  try {
    assertion()
  } catch (error) {
    return error.message
  }
}

const fileStub = api.stub('POST /orders', 201)

test('they pass on what was called, of api and of a stub', async () => {
  const other = api.stub('/other', 200)
  await post('/orders', { id: 1 })
  await post('/other', {})
  await post('/orders', { id: 2 })

  expect(api).toHaveFetched()
  expect(api).not.toHaveFetched('DELETE /orders')
  expect(api).toHaveFetchedTimes(2, '/orders')
  expect(api).not.toHaveFetchedTimes(2)
  expect(other).toHaveFetchedTimes(1)
  expect(other).not.toHaveFetchedWith('/orders')
  expect(fileStub).toHaveFetchedWith({ body: { id: expect.any(Number) } })
  expect(fileStub).toHaveNthFetchedWith(2, { body: { id: 2 } })
  expect(api).not.toHaveNthFetchedWith(2, { body: { id: 2 } })
  expect(api).not.toHaveNthFetchedWith(4, '/orders')
})

test('a failure shows the calls, with their secrets masked', async () => {
  expect(messageOf(() => expect(fileStub).toHaveFetched())).toBe('Expected to find a call.\n\nNo call was made.')

  await post(
    '/orders?api_key=first-secret',
    { id: 1, password: 'second-secret' },
    { authorization: 'Bearer third-secret' },
  )
  const message = messageOf(() => expect(api).toHaveFetchedWith({ headers: { authorization: 'Bearer other' } }))
  expect(message).toMatch(
    /^Expected to find a call that fits.\n\nCalls made \(1, 0 fitting\):\n {2}1\. POST http.*\(201, stub\)\n +authorization: Bearer .+\n +body: \{"id":1,/,
  )
  expect(message).not.toMatch(/(first|second|third)-secret/)
  expect(messageOf(() => expect(api).not.toHaveFetchedTimes(1, '/orders'))).toContain('1. [fits] POST')
})

test('a mistake is named, with .not too', () => {
  expect(() => expect(fetch).not.toHaveFetched()).toThrow('write expect(api) or expect(stub)')
  expect(() => expect(api).not.toHaveFetchedTimes('/orders')).toThrow('takes a whole number first')
  expect(() => expect(api).not.toHaveFetchedWith()).toThrow('needs a filter')
  expect(() => expect(api).not.toHaveFetchedWith({ bodi: 1 })).toThrow('"filter.bodi" is unknown')
})

test('they never pass on a count that dropped calls make doubtful', async () => {
  await fetch(`${process.env.API_URL}/orders?first`, { method: 'POST', body: new Uint8Array(25 << 20) })
  await post('/orders', {})
  expect(api.calls().dropped).toBe(1)
  expect(api).toHaveFetched()
  expect(api).not.toHaveFetchedTimes(3)

  const doubtful = [
    () => expect(api).toHaveFetchedTimes(1),
    () => expect(api).not.toHaveFetchedTimes(2),
    () => expect(api).not.toHaveFetched('/orders?first'),
    () => expect(fileStub).toHaveNthFetchedWith(1, '/orders'),
  ]
  for (const assertion of doubtful) expect(assertion).toThrow('has dropped 1 calls')
})
