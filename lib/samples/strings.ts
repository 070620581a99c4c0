import type { Type } from '../ast/type.ts'
import { wordsOf } from '../naming/words.ts'
import { FORMATS } from './formats.ts'
import { textFor } from './pattern-text.ts'
import { Pattern } from './pattern.ts'
import { boundsOf } from './search.ts'

const MAX_LENGTH = 20_000

const sampleOf = (format: string): string => FORMATS.get(format)!.sample(0)

/** What a string is like, by the last words of its name. The first row that fits counts. */
const BY_NAME: readonly (readonly [words: string, text: string])[] = [
  ['email|email address', sampleOf('email')],
  ['url|uri|href|link|website|homepage', sampleOf('uri')],
  ['uuid|guid', sampleOf('uuid')],
  ['at|time|timestamp|created|updated|modified', sampleOf('date-time')],
  ['date|birthday', sampleOf('date')],
  ['ip|ip address', sampleOf('ipv4')],
  ['host|hostname|host name|domain|domain name', 'example.com'],
  ['phone|phone number|mobile|fax', '+12025550123'],
  ['first name|firstname|given name', 'Ada'],
  ['last name|lastname|family name|surname', 'Brook'],
  ['username|user name|login', 'ada'],
  ['file name|filename', 'sample.txt'],
  ['password', sampleOf('password')],
  ['country|country code', 'US'],
  ['currency|currency code', 'USD'],
  ['language|language code|lang|locale', 'en'],
  ['timezone|time zone', 'UTC'],
  ['city', 'Portland'],
  ['street|address', '12 Orchard Lane'],
  ['zip|zip code|postal code|postcode', '97201'],
  ['color|colour', 'green'],
  ['version', '1.0.0'],
  ['content type|media type|mime type', 'text/plain'],
  ['description|summary|message|comment|note|text|detail', 'A short text.'],
  ['id', 'a1b2c3'],
]
const TEXTS = new Map(BY_NAME.flatMap(([all, text]) => all.split('|').map((words) => [words, text])))

/** A format's sample in other lengths and in capitals. */
function reshaped(text: string, min: number, max: number): string[] {
  const short = text.replace('example.com', 'x.io')
  return [text.padEnd(min, 'x'), text.padStart(min, 'x'), short, short.slice(-max), text.slice(0, max), text.toUpperCase()]
}

/** Strings that may match all of `types`, with no end. */
export function* strings(types: readonly Type[], name: string): Generator<string> {
  const [least, max] = boundsOf(types, 'minLength', 'maxLength')
  const min = Math.min(least, MAX_LENGTH)
  const fitted = (text: string, end = ''): string =>
    text.slice(0, Math.max(0, max - end.length)).padEnd(min - end.length, 'x') + end
  const format = types.map(({ keywords }) => FORMATS.get(keywords.contentEncoding ?? keywords.format ?? '')).find(Boolean)
  const patterns = types.flatMap(({ keywords: { pattern } }) => (pattern === undefined ? [] : (Pattern.of(pattern) ?? [])))
  const words = wordsOf(name).map((word) => word.toLowerCase())
  const plain = ['sample', ...words.slice(-2)].join('-')
  const known = TEXTS.get(words.slice(-2).join(' ')) ?? TEXTS.get(words.at(-1) ?? '')
  if (format) yield format.sample(0)
  else if (types.some(({ keywords }) => keywords.contentMediaType?.endsWith('json'))) yield '{}'
  else yield* [known ?? plain, plain].map((text) => fitted(text))
  for (let index = 0; ; index++) {
    const texts = patterns.map((pattern) => textFor(pattern, [min, max], index))
    yield* texts
    if (texts.length > 1) yield (index % 2 === 0 ? texts : texts.toReversed()).join('')
    if (format) yield format.sample(index + 1)
    if (format && index === 0) yield* reshaped(format.sample(0), min, max)
    if (index > 10) yield* texts.map((text) => fitted(text, String(index)))
    if (!format && texts.length === 0) yield fitted(plain, (index + 2).toString(36))
    if (index === 20) yield* ['', 'a', 'ab'].map((text) => fitted(text))
  }
}
