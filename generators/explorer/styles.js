// How a value is written into a path, a query, a header, a cookie or a form: OpenAPI's `style` and `explode`.
/** @import { Styled } from './openapi.js' */
import { isRecord, toText } from './json.js'

/** @typedef {(text: string) => string} Encode */

const DELIMITERS = new Map([
  ['spaceDelimited', '%20'],
  ['pipeDelimited', '%7C'],
])

/**
 * Leaves the reserved characters, but for those that would end the value or change it.
 * @type {Encode}
 */
function encodeUnreserved(text) {
  return encodeURIComponent(text).replace(/%(24|2C|2F|3A|3B|3D|3F|40)|%25(?=[\da-f]{2})/gi, decodeURIComponent)
}

/**
 * The items of a list, the keys and values of an object, or one value.
 * @param {unknown} value
 * @param {Encode} encode
 */
function partsOf(value, encode) {
  return (isRecord(value) ? Object.entries(value).flat() : [value].flat()).map((part) => encode(toText(part)))
}

/**
 * @param {string} name
 * @param {unknown} value
 * @returns {[string, unknown][]}
 */
function bracketed(name, value) {
  if (typeof value !== 'object' || value === null) return [[name, value]]
  return Object.entries(value).flatMap(([key, member]) => bracketed(`${name}[${key}]`, member))
}

/**
 * The names and values for a query, a cookie or a form.
 * @param {string} name
 * @param {unknown} value
 * @param {Styled} styled
 * @param {Encode} [encode]
 * @returns {[string, string][]}
 */
export function toPairs(name, value, { style = 'form', explode, allowReserved }, encode = encodeURIComponent) {
  const encodeValue = allowReserved && encode === encodeURIComponent ? encodeUnreserved : encode
  if (style === 'deepObject') return bracketed(name, value).map(([key, member]) => [encode(key), encodeValue(toText(member))])
  if (!(explode ?? (style === 'form' || style === 'cookie')))
    return [[encode(name), partsOf(value, encodeValue).join(DELIMITERS.get(style) ?? ',')]]
  const entries = isRecord(value) ? Object.entries(value) : [[name, value]]
  return entries.flatMap(([key, member]) =>
    [member].flat().map((one) => /** @type {[string, string]} */ ([encode(toText(key)), encodeValue(toText(one))])),
  )
}

/**
 * The text for a path or a header.
 * @param {string} name
 * @param {unknown} value
 * @param {Styled} styled
 * @param {Encode} encode
 * @returns {string}
 */
export function toSegment(name, value, { style = 'simple', explode = false }, encode) {
  const pairs = toPairs(name, value, { explode }, encode)
  if (style === 'matrix') return pairs.map(([key, text]) => (text ? `;${key}=${text}` : `;${key}`)).join('')
  const parts = pairs.map(([key, text]) => (explode && isRecord(value) ? `${key}=${text}` : text))
  return style === 'label' ? `.${parts.join('.')}` : parts.join(',')
}

/**
 * @param {[string, string][]} pairs
 * @returns {string[]}
 */
export function joinPairs(pairs) {
  return pairs.map((pair) => pair.join('='))
}
