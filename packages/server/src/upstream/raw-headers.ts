import { headersFromPairs, type ResponseHeaders } from '../content/headers'

/** Reads the flat list of names and values that Node and undici give. */
export function headersFromRaw(flat: string[]): ResponseHeaders {
  return headersFromPairs(
    flat.flatMap((name, index): [string, string][] => (index % 2 ? [] : [[name, flat[index + 1] as string]])),
  )
}
