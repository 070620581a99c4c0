// A type that the short form writes as text, such as `Page<Tree> | null`.
import { TYPE_WORDS } from '../../formats/trust/short/names.ts'
import { describe } from '../descriptions.ts'
import { offering, oneOfWords, to, type Schema } from './build.ts'

// A regular expression cannot count brackets, so this checks the order of the tokens. It passes whatever the parser reads.
const NAME = '[^\\s!-#%-,/:-@\\[-^`{-~]+'
const NAMED = String.raw`(?!enum\s*<)(?:[^\s#<>|(),]+#\s*)?${NAME}(?:\s*\(\s*[\w.:+/-]+\s*\))?`
const ENUM = String.raw`enum\s*<(?:[^<>,'"]|'[^']*'|"(?:[^"\\]|\\["\\])*")+>`
const TERM = String.raw`[\s(]*(?:${ENUM}|${NAMED})[\s)>]*`
/** What is left of `{type: Pair<A, B>}` when YAML has split it at the comma. */
const NOT_TORN = String.raw`(?![^<]*<[^>]*$)`

export const TYPE_WORD: Schema = oneOfWords(Object.fromEntries(TYPE_WORDS.map((word) => [word, describe('word', word, false)])))

/** What an editor inserts, and what that means. `${1:…}` is a place to fill in. */
const FORMS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(['str', 'int', 'dec', 'bool', 'obj', 'struct'].map((word) => [word, describe('word', word, true)])),
  'seq<${1:str}>': 'A list of items of one type.',
  'map<${1:str}>': 'An object with any keys, and values of one type.',
  'enum<${1:a} | ${2:b}>': 'One of these values.',
  '${1:str} | null': 'A type, or null.',
  'str(uuid)': 'A UUID.',
  'str(date)': 'A date, such as 2031-04-09.',
  'str(date-time)': 'A date and a time with its zone.',
  'str(email)': 'An email address.',
  'str(uri)': 'A URI.',
  'str(binary)': 'The bytes of a file.',
  'int(int32)': 'An integer of 32 bits.',
}

/** Values to offer. No value matches this, so it does not count among the matches that an editor collects. */
export const TYPE_FORMS: Schema = {
  not: {},
  defaultSnippets: Object.entries(FORMS).map(([bodyText, description]) => ({
    label: bodyText.replace(/\$\{\d:(\w+)\}/g, '$1'),
    description,
    bodyText,
  })),
}

/**
 * Says nothing of a value that is not text. It is copied into each node, not referred to: yaml-language-server stops
 * completing when a file has too many matches of a value with a schema, and each level of schema is one more.
 */
export const TYPE_TEXT: Schema = {
  pattern: `^${NOT_TORN}${TERM}(?:[|,<]${TERM})*$`,
  patternErrorMessage:
    'Write a type such as "str", "seq<Tree>" or "Tree | null". A "?" goes after the key. Inside {…} or […], quote a type that has a comma.',
  ...offering(to('typeForms')),
}
