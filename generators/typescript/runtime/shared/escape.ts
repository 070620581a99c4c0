// Percent-encoding, and the text that a header can hold.

export type Escape = (text: string) => string

export const verbatim: Escape = (text) => text

/** Encodes all but the unreserved characters of RFC 3986. */
export const percentEncode: Escape = (text) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)

/** For `allowReserved`. What is already encoded passes, and so does each reserved character that means nothing in that place. */
export const RESERVED: Readonly<Record<'path' | 'query' | 'cookie', Escape>> = {
  path: (text) => text.replace(/%(?![\da-f]{2})|[^\w%.~:@!$&'()*+,;=-]+/gi, percentEncode),
  query: (text) => text.replace(/%(?![\da-f]{2})|[^\w%.~:/?@!$'()*,;=-]+/gi, percentEncode),
  cookie: (text) => text.replace(/%(?![\da-f]{2})|[^\w%.~:/?#[\]@!$&'()*+,=-]+/gi, percentEncode),
}

/** Text that is not well encoded stays as it is. */
export const percentDecode: Escape = (text) => {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** In a query and a form, `+` is a space. */
export const formDecode: Escape = (text) => percentDecode(text.includes('+') ? text.replaceAll('+', ' ') : text)

/** The error leaves out the value, which may be a secret. */
export function headerValue(name: string, value: string): string {
  if (/[^\t -~\x80-\xff]/.test(value)) {
    throw new TypeError(`The header ${name} cannot hold a line break, a control character or one outside Latin-1.`)
  }
  return value
}
