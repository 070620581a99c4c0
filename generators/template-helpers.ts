// The helpers of templates. Their names are those that templates and configs for Trust's own tool use.
import { capitalize, wordsOf } from '../lib/naming/words.ts'

const lowerWords = (text: string): string[] =>
  wordsOf(text.normalize('NFKD').replace(/\p{M}/gu, '').replace(/ß/g, 'ss')).map(lower)
const lower = (text: string): string => text.toLowerCase()
const titleWords = (text: string): string[] => lowerWords(text).map(capitalize)

export const snakeCase = (text: string): string => lowerWords(text).join('_')

/** Each takes as many texts as it has parameters. */
export const TEXT_HELPERS: Readonly<Record<string, (...texts: string[]) => string>> = {
  to_lower_case: lower,
  to_upper_case: (text) => text.toUpperCase(),
  to_camel_case: (text) => titleWords(text).join('').replace(/^./, lower),
  to_pascal_case: (text) => titleWords(text).join(''),
  to_snake_case: snakeCase,
  to_screaming_snake_case: (text) => snakeCase(text).toUpperCase(),
  to_kebab_case: (text) => lowerWords(text).join('-'),
  to_train_case: (text) => titleWords(text).join('-'),
  to_title_case: (text) => titleWords(text).join(' '),
  to_sentence_case: (text) => capitalize(lowerWords(text).join(' ')),
  toFlatCase: (text) => lowerWords(text).join(''),
  trim: (text) => text.trim(),
  replace: (text, from, to) => text.replaceAll(from, () => to),
}

/** Each takes as many values of any type as it has parameters. */
export const VALUE_HELPERS: Readonly<Record<string, (...values: unknown[]) => unknown>> = {
  json: (value) => JSON.stringify(value ?? null),
  eq: (one, other) => one === other,
  ne: (one, other) => one !== other,
  not: (value) => !isTrue(value),
  and: (one, other) => isTrue(one) && isTrue(other),
  or: (one, other) => isTrue(one) || isTrue(other),
}

/** As `#if` has it. */
export function isTrue(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value)
}
