// Formats of strings. Zod's own refuse values that the RFCs allow, such as a leap second or the address "a@localhost".
import * as z from 'zod'

const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i
const DURATION = /^P(?=.)(?:\d+Y)?(?:\d+M)?(?:\d+W)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+(?:[.,]\d+)?S)?)?$/i
const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i
const ATOM = /^[\w!#$%&'*+/=?^`{|}~-]+$/
const QUOTED = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/
const SCHEME = /^[a-z][a-z\d+.-]*:/i
/** A character that no URI has, a `%` that starts no escape, or a second `#`. */
const NOT_IN_URI = /[^\w.~:/?#[\]@!$&'()*+,;=%-]|%(?![\da-f]{2})|#[^#]*#/i

export const FORMATS = {
  date: isDate,
  time: isTime,
  'date-time': (text: string): boolean => isDate(text.slice(0, 10)) && /[t ]/i.test(text.charAt(10)) && isTime(text.slice(11)),
  duration: (text: string): boolean => DURATION.test(text),
  uuid: (text: string): boolean => z.regexes.guid.test(text),
  email: isEmail,
  hostname: isHostname,
  ipv4: isIpv4,
  ipv6: isIpv6,
  uri: (text: string): boolean => SCHEME.test(text) && !NOT_IN_URI.test(text),
  'uri-reference': (text: string): boolean => !NOT_IN_URI.test(text),
  'json-pointer': (text: string): boolean => (text === '' || text.startsWith('/')) && !/~(?![01])/.test(text),
  byte: isBase64,
}

export type Format = keyof typeof FORMATS

export function string(format: Format): z.ZodString {
  return z.string().refine(FORMATS[format], wrongFormat(format))
}

export function wrongFormat(format: Format): string {
  return `Invalid string: must have the format ${format}${format === 'byte' ? ' (base64)' : ''}`
}

function isDate(text: string): boolean {
  return z.regexes.date.test(text)
}

/** RFC 3339. A leap second ends a day in UTC. */
function isTime(text: string): boolean {
  const [, hour, minute, second, sign, hours = 0, minutes = 0] = TIME.exec(text) ?? []
  if (second !== '60') return second !== undefined
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
  return (Number(hour) * 60 + Number(minute) - offset + 1) % (24 * 60) === 0
}

/** RFC 5321. */
function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@')
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)]
  if (at < 0 || !(local.split('.').every((atom) => ATOM.test(atom)) || QUOTED.test(local))) return false
  const [, tag, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? []
  if (address === undefined) return !domain.endsWith('.') && isHostname(domain)
  return tag === undefined ? isIpv4(address) : isIpv6(address)
}

/** RFC 1123. */
function isHostname(text: string): boolean {
  const name = text.endsWith('.') ? text.slice(0, -1) : text
  return name.length <= 253 && name.split('.').every((label) => LABEL.test(label))
}

function isIpv4(text: string): boolean {
  return z.regexes.ipv4.test(text)
}

/** RFC 4291. The last two groups may be written as an IPv4 address. */
function isIpv6(text: string): boolean {
  const last = text.lastIndexOf(':') + 1
  const halves = (isIpv4(text.slice(last)) ? `${text.slice(0, last)}0:0` : text).split('::')
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')))
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
}

/** RFC 4648. Either alphabet passes, as APIs use this format for both, and so do the line breaks of MIME. */
function isBase64(text: string): boolean {
  const joined = text.replace(/\r?\n/g, '')
  return joined.length % 4 === 0 && /^[\w+/-]*={0,2}$/.test(joined)
}
