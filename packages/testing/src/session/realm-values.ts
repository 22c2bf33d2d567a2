import { presentAs } from '@swetch/client/follow'
import type { Realm } from './types'

/** Plain data, made of the realm's own classes, since strict comparisons tell those of two realms apart. */
export function copyInto<Value>(realm: Realm, value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  if (ArrayBuffer.isView(value)) return new realm.Uint8Array(value as unknown as Uint8Array) as Value
  if (Array.isArray(value)) return realm.Array.from(value, (item) => copyInto(realm, item)) as Value
  return realm.Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copyInto(realm, item)])) as Value
}

/** Has a response give its body in the realm's own classes. */
export function responseFor(realm: Realm, response: Response): Response {
  if ((response as object) instanceof realm.Object && realm.Uint8Array === Uint8Array) return response

  const { arrayBuffer } = response
  async function bytes(this: Response): Promise<Uint8Array<ArrayBuffer>> {
    return new realm.Uint8Array(new Uint8Array(await arrayBuffer.call(this)))
  }
  return presentAs(response, {
    bytes,
    async arrayBuffer(this: Response): Promise<ArrayBuffer> {
      return (await bytes.call(this)).buffer
    },
    async json(this: Response): Promise<unknown> {
      return realm.JSON.parse(await this.text())
    },
  })
}
