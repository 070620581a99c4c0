// Advice for text and types that a comma has torn apart.
import { problem, quote } from '../../../lib/diagnostics/catalogue.ts'
import { isMap, isString, type Json } from '../../../lib/json/json.ts'
import { inline, show } from './show.ts'
import { MOST_KEYS, quoting, tornText } from './torn-text.ts'
import type { Advice, Spot } from './spot.ts'
import { guessAt, keysOfGuess } from './type-keys.ts'

/** Each piece of a mapping or list: a key with its value, or an item. */
type Piece = readonly [key: string | number, value: Json]

const isOpen = (text: string): boolean => text.split(/[<(]/).length > text.split(/[>)]/).length

const PROSE = ['description', 'summary', 'title', 'pattern', 'example', 'default', '$comment']

export function adviseTornText({ holder, key, code }: Spot): Advice | undefined {
  const isStray = code === 'torn-text' || code === 'unknown-key' || code === 'bad-value'
  const torn = isStray && isMap(holder) && isString(key) ? tornText(holder, key) : undefined
  if (!torn || !PROSE.includes(torn.owner)) return undefined
  const { message } = problem('torn-text', String(key))
  return { code: 'torn-text', message, remedy: quoting(torn.owner, torn.text), covers: torn.pieces }
}

export function adviseTornType(spot: Spot): Advice | undefined {
  const { holder, key, value } = spot
  if (!isString(value) || !isOpen(value)) return undefined
  const all: Piece[] = [...holder.entries()].slice(0, MOST_KEYS)
  const start = all.findIndex(([own]) => own === key)
  if (start < 0) return undefined
  let [text, end] = [value, start + 1]
  for (; isOpen(text) && end < all.length; end++) {
    const [own, inner] = all[end]!
    const piece = isMap(holder) ? inner === null && own : inner
    if (!isString(piece)) return undefined
    text += `, ${piece}`
  }
  if (isOpen(text)) return undefined
  const guess = guessAt(text, spot)
  const whole = (spot.isShort && guess && keysOfGuess(guess, spot)?.get('type')) || text
  const long = !spot.isShort && guess && keysOfGuess(guess, spot)
  return {
    code: 'torn-text',
    message: `Inside ${isMap(holder) ? 'braces' : 'brackets'}, a comma ends unquoted text, so the type is only ${quote(value)}.`,
    remedy: long ? `Write the type as ${show(inline(long))}.` : `Write ${show(inline(whole))}.`,
    covers: [undefined, ...all.slice(start, end).map(([own]) => own)],
  }
}

/** Between braces, `name:str` is one key with no value. */
export function adviseColon({ key, value }: Spot): Advice | undefined {
  if (!isString(key) || value !== null || !/^[\w$ -]+\??:[^\s/]/.test(key)) return undefined
  const message = `${quote(key)} stands as a key with no value. YAML needs a space after a colon.`
  return { code: 'torn-text', message, remedy: `Write ${show(key.replace(':', ': '))}.`, isAboutKey: true }
}
