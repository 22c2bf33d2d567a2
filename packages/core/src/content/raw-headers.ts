import { headersFromPairs, type ResponseHeaders } from './headers'

/** Reads the flat list of names and values that Node and undici give. */
export function headersFromRaw(flat: string[]): ResponseHeaders {
  const pairs: [string, string][] = []
  for (let index = 0; index < flat.length; index += 2) pairs.push([flat[index] as string, flat[index + 1] as string])
  return headersFromPairs(pairs)
}
