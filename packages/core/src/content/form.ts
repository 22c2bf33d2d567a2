import { isUtf8 } from 'node:buffer'

/** One `name=value` of a query or a form, as it was sent. `value` is undefined for a bare name. */
export interface FormField {
  name: string
  value?: string
}

export const FORM_TYPE = 'application/x-www-form-urlencoded'

export function splitForm(text: string): FormField[] {
  return text.split('&').map((field) => {
    const equals = field.indexOf('=')
    return equals < 0 ? { name: field } : { name: field.slice(0, equals), value: field.slice(equals + 1) }
  })
}

export function joinForm(fields: FormField[]): string {
  return fields.map(({ name, value }) => (value === undefined ? name : `${name}=${value}`)).join('&')
}

/**
 * Decodes a name or a value. A byte that is not UTF-8 becomes a lone surrogate rather than U+FFFD,
 * so that different bytes stay different and `encodeFormText` gives them back.
 */
export function decodeFormText(encoded: string): string {
  return encoded.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll('%', ''), 'hex')
    if (isUtf8(bytes)) return bytes.toString()
    return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte)).join('')
  })
}

export function encodeFormText(text: string): string {
  return text.replace(/\p{Surrogate}|\P{Surrogate}+/gu, (run) =>
    /\p{Surrogate}/u.test(run) ? `%${(run.charCodeAt(0) & 0xff).toString(16).toUpperCase()}` : encodeURIComponent(run),
  )
}

/** Splits a URL at its `?`. `query` is undefined where it has none. */
export function splitQuery(url: string): { base: string; query?: string } {
  const mark = url.indexOf('?')
  return mark < 0 ? { base: url } : { base: url.slice(0, mark), query: url.slice(mark + 1) }
}
