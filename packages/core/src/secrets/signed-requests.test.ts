import { expect, test } from 'vitest'
import { signerOf } from './signed-requests'

test.each([
  ['AWS4-HMAC-SHA256', 'Credential=ada/20260101/eu-west-1/s3/aws4_request, SignedHeaders=host, Signature=0a', 'ada'],
  ['AWS', `ada:${Buffer.alloc(20).toString('base64')}`, 'ada'],
  ['SharedKey', `ada:${Buffer.alloc(32).toString('base64')}`, 'ada'],
  ['OAuth', 'oauth_consumer_key="app", oauth_nonce="1", oauth_signature="a%3D", oauth_token="ada"', 'app&ada'],
  ['Digest', 'username="Ada L", realm="a", nonce="1", response="0a"', 'Ada L'],
  ['Bearer', 'ada:0123456789abcdef', undefined],
  ['Basic', btoa('ada:secret'), undefined],
])('the signer of a credential of %s is found with and without its scheme', (scheme, credential, signer) => {
  expect([signerOf(`${scheme} ${credential}`), signerOf(credential)]).toEqual([signer, signer])
})
