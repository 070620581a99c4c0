import { count } from '../../naming/words.ts'
import { error, note, quote, suggest, warning } from './entry.ts'

/** About any input, and about a call. */
export const INPUT = {
  syntax: error((language: string, cause: string, remedy?: string) => [
    `This is not valid ${language}: ${cause}.`,
    remedy ?? 'Correct the text at or just before this place.',
  ]),
  'duplicate-key': error((key: string) => [
    `The key ${quote(key)} stands twice in one mapping.`,
    'Remove or rename one of the two.',
  ]),
  'empty-input': error(() => ['The input is empty.', 'Give a file that holds an API description.']),
  'several-documents': error(() => ['The file holds several YAML documents.', 'Put each document into a file of its own.']),
  'not-json-data': error((what: string) => [
    `JSON has no way to say ${what}.`,
    'Replace it with text, a number, a list or a mapping.',
  ]),
  'wrong-kind': error((found: string, wanted: string, remedy: string) => [`This is ${found}, not ${wanted}.`, remedy]),
  'unsupported-version': error((version: string) => [
    `The version ${quote(version)} is not one that apifold reads.`,
    'Use OpenAPI 3.0, 3.1 or 3.2, written in full, as in "openapi: 3.1.0".',
  ]),
  limit: error((what: string, most: number, unit: string, remedy: string) => [
    `${what} the limit of ${count(most, unit)}.`,
    remedy,
  ]),
  'bad-option': error((option: string, value: string, choices: readonly string[]) => [
    `The option ${quote(option)} cannot be ${value}.`,
    `Use one of ${choices.map(quote).join(', ')}.`,
  ]),
  'unknown-option': warning((option: string, nearest: string | undefined, known: readonly string[]) => [
    `${quote(option)} is not an option of this function, and is ignored.`,
    suggest(nearest, `Its options are ${known.map(quote).join(', ')}.`),
  ]),
  'bad-encoding': error((cause: string) => [`The file is not UTF-8 or UTF-16 text: ${cause}.`, 'Save it as UTF-8.']),
  'cannot-read': error((cause: string) => [`The file cannot be read: ${cause}.`, 'Check its name and its permissions.']),
  'cannot-write': error((cause: string, remedy: string, outcome: string = 'Nothing was written') => [
    `${outcome}: ${cause}.`,
    remedy,
  ]),
  'comments-dropped': note(() => [
    'The source has YAML comments, and the result has no place for them.',
    'Convert to YAML or Trust to keep them, or move what should last into a description.',
  ]),
  'stale-hint': warning(() => [
    'This x-trust hint does not match the content, so it is dropped and the content is kept.',
    'To keep the generic or trait, make the change in the Trust file.',
  ]),

  difference: error((before: string, after: string) => [
    `This is ${before}, and comes back as ${after}.`,
    'Unless a stale hint is the cause, this is a fault in apifold: please report it.',
  ]),
  internal: error((cause: string) => [`apifold failed unexpectedly: ${cause}`, 'Please report this, with the input if you can.']),
} as const
