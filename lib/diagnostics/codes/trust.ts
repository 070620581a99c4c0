import { chain, error, note, quote, suggest, warning } from './entry.ts'

/** Mistakes in Trust files. */
export const TRUST = {
  'unknown-key': warning((key: string, owner: string, nearest?: string) => [
    `${quote(key)} is not a key of ${owner}, and is left out.`,
    suggest(nearest, 'Remove it, start it with "x-", or move it under "extra".'),
  ]),
  'later-format': error((format: string) => [
    `This file is in format ${format} of the notation, and this apifold reads formats 1 and 2.`,
    'Upgrade apifold.',
  ]),
  'bad-type': error((text: string, cause: string, remedy: string) => [`${quote(text)} is not a type: ${cause}.`, remedy]),
  'bad-generic': error((key: string, cause: string, remedy: string) => [`The generic ${quote(key)} ${cause}.`, remedy]),
  'said-by-key': error((own: string, key: string) => [
    `The key ${quote(key)} says that already, so ${quote(own)} cannot stand under it.`,
    `Remove ${quote(own)}.`,
  ]),
  'no-success': warning(() => [
    'This operation has only the responses of its traits, and none of those is a success.',
    'Add "res: {}" for a 204, or "responses: {}" if it has no other.',
  ]),
  'torn-text': error((key: string) => [
    `${quote(key)} stands as a key with no value. Inside braces, a comma ends unquoted text.`,
    'Put the whole text in quotes, or remove the key.',
  ]),
  'unknown-type': error((word: string, known: string) => [`${quote(word)} is not a type.`, `Use one of ${known}.`]),
  'needs-format-2': error((hasKey: boolean) => [
    `This file is written in the short form, and ${hasKey ? 'its "trust" is not the number 2' : 'does not say so'}.`,
    hasKey ? 'Write "trust: 2", with no quotes.' : 'Add "trust: 2" as its first line.',
  ]),
  'mixed-notation': warning((own: string, other: string) => [
    `This file is read as OpenAPI, because it has ${quote(other)}. So ${quote(own)} is copied as it stands, and means nothing.`,
    'In a Trust file, write "ops" in place of "paths", and "defs" at the top in place of "components.schemas".',
  ]),
  'likely-slip': warning((cause: string, remedy: string) => [cause, remedy]),
  'nullable-key': warning((dialect: string, remedy: string) => [`"nullable" does nothing in OpenAPI ${dialect}.`, remedy]),
  'param-in-query': warning((name: string, remedy: string) => [
    `The param ${quote(name)} is in the query, though it is named like a variable of its path.`,
    remedy,
  ]),
  'implied-response': note(() => [
    'This operation answers 204 beside the responses of its traits, because those stand behind a "src". In this file they would replace it.',
    'Add "res: {}" to say so, or "responses: {}" if it has only those of its traits.',
  ]),
  'unknown-word': error((word: string, what: string, nearest: string | undefined, otherwise: string) => [
    `${quote(word)} is not ${what}.`,
    suggest(nearest, otherwise),
  ]),
  'bad-value': error((key: string, wanted: string, found: string, remedy?: string) => [
    `${quote(key)} must be ${wanted}, but is ${found}.`,
    remedy ?? (wanted === 'text' ? 'Put the value in quotes.' : `Write ${wanted} here.`),
  ]),
  'missing-key': error((key: string, owner: string) => [`The key ${quote(key)} is missing from ${owner}.`, `Add ${quote(key)}.`]),
  'conflicting-keys': error((a: string, b: string) => [
    `${quote(a)} and ${quote(b)} cannot stand together.`,
    'Keep one of the two.',
  ]),
  'dangling-path': error((path: string, nearest?: string, file?: string) => [
    `${quote(path)} names nothing in ${file === undefined ? 'this file' : quote(file)}.`,
    suggest(nearest, 'Define it, or correct the path.'),
  ]),
  'missing-arg': error((generic: string, param: string) => [
    `${quote(generic)} needs an argument for ${quote(param)}.`,
    `Add it, as in "args: {${param}: {type: str}}".`,
  ]),
  'surplus-arg': error((generic: string, arg: string, nearest?: string) => [
    `${quote(generic)} has no parameter ${quote(arg)}.`,
    suggest(nearest, 'Remove the argument.'),
  ]),
  'free-param': error((param: string) => [
    `The type parameter ${quote(param)} stands outside "defs", where nothing can give it a type.`,
    'Move this type into a def, and apply that with "path" and "args".',
  ]),
  'not-an-object': error((name: string) => [
    `"ext" needs an object, and ${quote(name)} is none.`,
    'Apply it with "path" and "args" in place of "ext".',
  ]),
  'mix-cycle': error((names: readonly string[]) => [`"mix" goes in a circle: ${chain(names)}.`, 'Remove one of these mixes.']),
  'endless-generic': error((names: readonly string[]) => [
    `This generic expands without end: ${chain(names)}.`,
    'Let it refer to itself only from inside, with "path" and "args", and hand its parameters on unchanged.',
  ]),
  'duplicate-name': error((what: string, name: string, remedy?: string) => [
    `Two ${what} have the name ${quote(name)}.`,
    remedy ?? 'Rename or remove one of the two.',
  ]),
  'repeated-name': warning((what: string, name: string) => [
    `Two ${what} have the name ${quote(name)}, which OpenAPI does not allow.`,
    'Rename or remove one of the two.',
  ]),
  'unknown-spelling': warning((note_: string, nearest?: string) => [
    `${quote(note_)} is not a spelling, and is ignored.`,
    suggest(nearest, 'Remove it.'),
  ]),
  'aliases-expanded': warning(() => [
    'Formatting writes out the value of each YAML alias in this file.',
    'To share something, give it a name under "defs", "traits", "params" or "responses".',
  ]),
  'cannot-format': error((pointer: string) => [
    `Formatting would change the OpenAPI at ${quote(pointer)}, so nothing was written.`,
    'Format the file together with the root of its description. If that fails too, report it as a fault of apifold.',
  ]),
  'not-openapi': warning((cause: string, remedy: string) => [cause, remedy]),
} as const
