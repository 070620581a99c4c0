// The formats of strings. Validators differ at the edges of each, so each has a strict and a loose test.
import { Pattern } from './pattern.ts'
import type { Verdict } from './verdict.ts'

interface Format {
  /** The sample with this number, counted from 0. */
  readonly sample: (index: number) => string
  /** What every validator accepts. Without it, the format restricts nothing. */
  readonly strict?: Test
  /** What some validator may accept. Without it, that is any text. */
  readonly loose?: Test
}

interface Test {
  test(text: string): boolean
}

const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`)
const day = (index: number): string => new Date(Date.UTC(2024, 4, 17 + index)).toISOString().slice(0, 10)
const clock = (index: number): string => new Date(Date.UTC(2024, 0, 1, 9, 30 + index)).toISOString().slice(11, 19)
const suffix = (index: number): string => (index === 0 ? '' : String(index + 1))

const CLOCK = String.raw`([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,9})?`
const ZONE = String.raw`(Z|[+-]([01]\d|2[0-3]):[0-5]\d)`
const LABEL = String.raw`[a-zA-Z\d]([a-zA-Z\d-]{0,61}[a-zA-Z\d])?`
const DOMAIN = String.raw`(${LABEL}\.){1,3}[a-zA-Z]{2,24}`
const IN_PATH = String.raw`([\w.~!$&'()*+,;=:@-]|%[\da-fA-F]{2})`
const PATH = String.raw`(/${IN_PATH}*)*`
const QUERY = String.raw`(\?(${IN_PATH}|[/?])*)?(#(${IN_PATH}|[/?])*)?`
const URI = String.raw`[a-zA-Z][a-zA-Z\d+.-]*:(//[\w.-]+(:\d{1,4})?|/?${IN_PATH}+)${PATH}${QUERY}`
const POINTER = '(/([^~/]|~[01])*)*'
const BYTE = String.raw`(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`
const HEX = String.raw`[\da-fA-F]`
const UUID = `${HEX}{8}(-${HEX}{4}){3}-${HEX}{12}`
const BASE64 = whole(String.raw`([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?`)

/** A day of the calendar, and then `rest`. */
function dated(rest: string): Test {
  const form = whole(String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])${rest}`)
  return { test: (text) => form.test(text) && new Date(text.slice(0, 10)).getUTCDate() === Number(text.slice(8, 10)) }
}

const exact = (test: Test, sample: Format['sample']): Format => ({ sample, strict: test, loose: test })
const address = (index: number): string => `https://example.com/${suffix(index)}`

const dateTime: Format = {
  sample: (index) => `${day(index)}T09:30:00${['Z', '.000Z', '+00:00'][index % 3]}`,
  strict: dated(`T${CLOCK}${ZONE}`),
  loose: dated(String.raw`[Tt\s]\d\d:\d\d.*`),
}
const time: Format = { sample: (index) => `${clock(index)}Z`, strict: whole(CLOCK + ZONE), loose: /^\d\d:\d\d/ }
const email: Format = {
  sample: (index) => `ada${suffix(index)}@example.com`,
  strict: whole(String.raw`[\w+-]+(\.[\w+-]+)*@${DOMAIN}`),
  loose: /.@./,
}
const hostname: Format = {
  sample: (index) => `www${suffix(index)}.example.com`,
  strict: whole(String.raw`(?=.{1,253}$)${LABEL}(\.${LABEL})*`),
  loose: /^[^\s/:@]+$/,
}
const uri: Format = { sample: address, strict: whole(URI), loose: /^[a-z][a-z\d+.-]*:\S*$/i }
const reference: Format = { sample: address, strict: whole(String.raw`${URI}|(?!//)[\w.~-]*${PATH}${QUERY}`), loose: /^\S*$/ }
const base64 = (index: number): string => btoa('sample'.repeat(1 + (index % 8)) + suffix(index >> 3))
const digits: Format = { sample: (index) => String(index + 1) }

export const FORMATS: ReadonlyMap<string, Format> = new Map(
  Object.entries({
    date: exact(dated(''), day),
    'date-time': dateTime,
    'iso-date-time': dateTime,
    time,
    'iso-time': time,
    duration: {
      sample: (index) => `P${index + 1}D`,
      strict: whole(String.raw`P(\d+W|(?=.)(\d+Y)?(\d+M)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+S)?)?)`),
      loose: /^[+-]?P./i,
    },
    email,
    'idn-email': email,
    hostname,
    'idn-hostname': hostname,
    ipv4: exact(whole(String.raw`(${BYTE}\.){3}${BYTE}`), (index) => `192.0.2.${(index + 1) % 256}`),
    ipv6: {
      sample: (index) => `2001:db8::${(index + 1).toString(16)}`,
      strict: whole(`(${HEX}{1,4}:){7}${HEX}{1,4}|(${HEX}{1,4}(:${HEX}{1,4}){0,3})?::(${HEX}{1,4}(:${HEX}{1,4}){0,2})?`),
      loose: /:.*:/,
    },
    uri,
    iri: uri,
    url: { ...uri, strict: whole(String.raw`https?://(?!.*--)${DOMAIN}(:\d{2,4})?(/${IN_PATH}*${PATH}${QUERY})?`) },
    'uri-reference': reference,
    'iri-reference': reference,
    'uri-template': { ...reference, strict: whole(String.raw`([\w.~:/?#@!$&()*+,;=-]|\{[+#./;?&]?\w+(,\w+)*\})*`) },
    uuid: {
      sample: (index) => `5b1e7c52-8d3a-4f06-9c41-${(0x2a7e90d4b6f1 + index).toString(16)}`,
      strict: whole(UUID),
      loose: new RegExp(`^(urn:uuid:)?${UUID}$`, 'i'),
    },
    'json-pointer': exact(whole(POINTER), (index) => `/items/${index}`),
    'json-pointer-uri-fragment': { sample: (index) => `#/items/${index}`, strict: /^#(\/[\w.-]*)*$/, loose: /^#/ },
    'relative-json-pointer': exact(whole(String.raw`(0|[1-9]\d*)(#|${POINTER})`), (index) => `${index}/name`),
    regex: {
      sample: (index) => `^sample${suffix(index)}$`,
      strict: { test: (text) => Pattern.of(text)?.isUnicode === true && !text.includes('\\Z') },
      loose: { test: (text) => Pattern.of(text) !== undefined },
    },
    byte: { sample: base64, strict: BASE64, loose: /^[\w+/=-]*$/m },
    base64: { sample: base64 },
    base64url: { sample: base64 },
    password: { sample: (index) => `Sample-password-${index + 1}` },
    int32: digits,
    int64: digits,
    uint32: digits,
    uint64: digits,
    decimal: digits,
  } satisfies Record<string, Format>),
)

/** A format that is not known here restricts nothing. */
export function hasFormat(name: string, text: string): Verdict {
  const { strict, loose } = FORMATS.get(name) ?? {}
  if (!strict || strict.test(text)) return true
  return loose?.test(text) === false ? false : undefined
}

export function isBase64(text: string): boolean {
  return BASE64.test(text)
}
