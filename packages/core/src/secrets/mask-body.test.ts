import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { maskBody } from './mask-body'
import { Masker } from './masker'
import { SecretRules } from './secret-rules'
import { Secrets } from './secrets'

const KEY = 'q8Zr2Lx7Vn4Tb9Kd3Ws6Hm1P'
// Put together here, so that no scanner takes this file for a leak.
const GITHUB_TOKEN = ['ghp', 's3cr3t'.repeat(6)].join('_')
const armour = (edge: string): string => `-----${edge} PGP ${['PRIVATE', 'KEY'].join(' ')} BLOCK-----`

const maskerFor = (side: 'request' | 'response'): Masker => new Masker(new Secrets(new SecretRules()), side)
const mask = (side: 'request' | 'response', type: string | undefined, body: string): string =>
  maskBody(maskerFor(side), type, Buffer.from(body), 200).toString()

test.each([
  ['text/html', `<input value="${KEY}" type=hidden name="access_token"><input name="q" value="tea">`],
  ['text/html', `<input type="password" name="p" value='${KEY}'><meta content="${KEY}" name="csrf-token">`],
  ['text/html', `<script>start({ apiKey: '${KEY}', password: 'Password' })</script>`],
  ['text/xml', `<a xmlns:auth="urn:a"><w:Password Type="text"><![CDATA[${KEY}]]></w:Password></a>`],
  ['text/xml', `<settings><add value="${KEY}" key="ApiKey"/><p name="password">${KEY}</p></settings>`],
  ['text/plain', `<password><![CDATA[${KEY}]]></password>`],
  ['text/plain', `Data Source=db; Pwd=${KEY}; User Id=app\nhost=db password='${KEY}' port=1`],
  ['text/plain', `/go?next=%252Fcb%253Faccess_token%253D${KEY}%2526state%253D1`],
  ['text/plain', `GET /a HTTP/1.1\r\nAuthorization: Basic ${KEY}\r\n`],
  ['text/plain', `https://a.example/hooks/catch/12345/${KEY}/ https://a.example/v1/key/${KEY}`],
  ['application/x-ndjson', `{"a":1}\n{"apiKey":{"key":"${KEY}"}}\n`],
  [undefined, `{"password":{"S":"${KEY}"},"token":{"stringValue":"${KEY}"},"id":{"S":"a"}}`],
  [undefined, `{"items":[{"data":{"url":"${KEY}"},"metadata":{"name":"db"}}],"kind":"SecretList"}`],
  [undefined, `[{"value":"${KEY}","name":"DB_PASSWORD"},{"key":"URL","value":"${KEY}","sensitive":true}]`],
  [undefined, `{"keys":[{"d":"${KEY}","kty":"RSA","e":"AQAB"}],"d":"a"}`],
  [undefined, `{"code":"${KEY}","grant_type":"authorization_code"}`],
])('in %s, the secrets of %s are all that changes', (type, body) => {
  for (const side of ['request', 'response'] as const) {
    const masked = mask(side, type, body)
    expect(masked).toBe(body.replaceAll(KEY, 'REDACTED'))
    expect(mask(side, type, masked)).toBe(masked)
  }
})

test.each([
  ['DB_PASSWORD=a$b(c);d\nHOME=/a\n', 'DB_PASSWORD=REDACTED\nHOME=/a\n'],
  [`${armour('BEGIN')}\nVersion: 2.1 (GNU)\n\n${KEY}\n${armour('END')}`, 'REDACTED'],
  ['{"password":"Purple monkey dishwasher lamp"}', '{"password":"REDACTED"}'],
  ['{"password":"abcd efgh ijkl mnop","passcode":"4821"}', '{"password":"REDACTED","passcode":"REDACTED"}'],
  [`{"secret":"/${KEY}/${KEY}"}`, '{"secret":"REDACTED"}'],
])('the secret in %j is masked whole', (body, masked) => {
  expect(mask('response', undefined, body)).toBe(masked)
})

test.each([
  'Enter your password',
  'Mot de passe',
  'Passwort',
  'Contraseña',
  'Введите пароль',
  'パスワードは8文字以上',
  'Use {{count}} or more characters.',
  'https://example.com/reset',
  '/v2/users/1/password',
  '10',
  '>=1.2.0 <2.0.0',
  '^3.x',
  ['$', '{DB_PASSWORD}'].join(''),
  '<your password>',
  '********',
])("%j under a secret's name in a response is data", (value) => {
  const body = JSON.stringify({ password: value, api_key: value, token: value })
  expect(mask('response', undefined, body)).toBe(body)
})

test.each([
  { SecretId: 'prod-database-01-primary', routing_key: 'orders-created-v2-eu' },
  { type: 'authorization', value: '100' },
  { kind: 'ConfigMap', data: { build: KEY } },
  { url: `https://a.example/v1/webhooks/${KEY}/deliveries/${KEY}` },
  { text: 'call it with user=ada password=password' },
])('the request %j holds no secret', (value) => {
  expect(mask('request', undefined, JSON.stringify(value))).toBe(JSON.stringify(value))
})

test('a secret in a protobuf request is masked with its lengths made right', () => {
  const framed = (text: string): Buffer =>
    Buffer.concat([Buffer.of(0, 0, 0, 0, text.length + 4, 0x0a, text.length), Buffer.from(text), Buffer.of(0x30, 0x31)])
  expect(maskBody(maskerFor('request'), 'application/grpc', framed(GITHUB_TOKEN), 200)).toEqual(framed('REDACTED'))
})

test.each([
  [`token ${GITHUB_TOKEN}`, 1],
  ['tea', 0],
])('a compressed file is never changed, and gets a warning where it holds a secret (%#)', (content, warnings) => {
  for (const level of [0, 9]) {
    const archive = gzipSync(content, { level })
    const masker = maskerFor('response')
    expect(maskBody(masker, 'application/octet-stream', archive, 200)).toBe(archive)
    expect(masker.warnings).toHaveLength(warnings)
    expect(masker.warnings.join()).not.toContain(GITHUB_TOKEN)
  }
})
