import { hash } from 'node:crypto'
import { crc32 } from 'node:zlib'
import { expect, test } from 'vitest'
import { withFittingChecksums } from './checksums'
import type { ResponseHeaders } from './headers'

const [BEFORE, AFTER] = [Buffer.from('a'), Buffer.from('123456789')]

const checksumsOf = (body: Buffer): ResponseHeaders => ({
  'content-md5': hash('md5', body, 'base64'),
  'x-ms-blob-content-md5': hash('md5', body, 'base64'),
  digest: `SHA=${hash('sha1', body, 'base64')}`,
  'content-digest': `sha-256=:${hash('sha256', body, 'base64')}:, sha-512=:${hash('sha512', body, 'base64')}:`,
  'docker-content-digest': `sha256:${hash('sha256', body, 'hex')}`,
  'x-amz-crc32': String(crc32(body)),
  // The published CRC-32C values of the two bodies.
  'x-goog-hash': [`crc32c=${body === BEFORE ? 'wdBDMA==' : '4waSgw=='}`, `md5=${hash('md5', body, 'base64')}`],
  etag: `"${hash('md5', body, 'hex')}"`,
  'x-amz-checksum-type': 'FULL_OBJECT',
})

test('checksums fit the new body', () => {
  expect(withFittingChecksums(checksumsOf(BEFORE), BEFORE, AFTER)).toEqual(checksumsOf(AFTER))
})

test('a checksum that cannot be made again is removed, unless the body is unchanged', () => {
  const etag = `"${'0'.repeat(32)}"`
  const headers = { 'x-ms-content-crc64': 'AAAAAAAAAAA=', 'x-amz-checksum-crc32': 'AAAAAA==-3', etag }
  expect(withFittingChecksums(headers, BEFORE, AFTER)).toEqual({ etag })
  expect(withFittingChecksums(headers, BEFORE, BEFORE)).toBe(headers)
})
