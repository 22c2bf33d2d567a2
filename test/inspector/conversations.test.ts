import { once } from 'node:events'
import { describe, expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { chromiumPath } from '../support/chromium'
import { setUp, textOf, useChromium } from './setting'

const conversationsAt = (method, url, ...responses) => ({ version: 2, request: { method, url }, responses })

describe.skipIf(!chromiumPath)('a conversation in the page', () => {
  const open = useChromium()

  test("shows a WebSocket's messages, and does not call a missed message recorded", async () => {
    const { proxy, write, ask } = await setUp()
    const messages = [
      { from: 'app', json: { join: 'lobby' } },
      { from: 'upstream', delay: 20, json: { access_token: 'Zx81kQp0Lm93VbN72sTd' } },
      { from: 'upstream', base64: 'AAH/' },
      { from: 'upstream', end: true, code: 1000, reason: 'bye' },
    ]
    write('api.test/live/a.json', conversationsAt('WEBSOCKET', 'http://api.test/live', { status: 101, messages }))
    const socket = new WebSocket(`ws://127.0.0.1:${proxy.port}/ws://api.test/live`)
    await once(socket, 'open')
    socket.send('{"join":"attic"}')
    await once(socket, 'close')
    const { details, choose } = await open(proxy)

    await choose('hit')
    await textOf(details.getByRole('listitem')).toBe(
      [
        '↑ app {"join": "lobby"}',
        '↓ upstream {"access_token": "REDACTED"} +20 ms',
        '↓ upstream 3 bytes: 00 01 ff',
        '↓ upstream Ended with code 1000: bye',
      ].join(' | '),
    )
    const { miss } = await ask('GET', 'calls/2')
    expect(miss.fields.at(-1)).toMatchObject({ field: 'body.join', requested: '"attic"' })
    expect([miss.recorded, miss.canRecord]).toEqual([undefined, false])
  })

  test('names each gRPC call by its first message, and says how one failed', async () => {
    const { proxy, write } = await setUp()
    const callWith = (word, trailers) => ({
      status: 200,
      trailers,
      messages: [
        { from: 'app', protobuf: { 1: word } },
        { from: 'upstream', end: true },
      ],
    })
    const failure = { 'grpc-status': '5', 'grpc-message': 'no%20such%20word' }
    const calls = [callWith('bad', failure), callWith('hi', { 'grpc-status': '0' })]
    write('a.json', conversationsAt('STREAM', 'http://api.test/demo.Words/Say', ...calls))
    const { details, choose, button } = await open(proxy, '/#recordings')

    await choose('Say')
    await textOf(details).toContain('Ended grpc-status: 0')
    expect(await details.innerText()).not.toContain('failed')
    await button('#1 {"1": "bad"}').click()
    await textOf(details).toContain('The gRPC call failed with 5 NOT_FOUND: no such word')
  })
})
