import { count } from '../naming/words.ts'
import { ApifoldError, type Diagnostic, type Severity } from './diagnostic.ts'

type Wording = readonly [message: string, remedy: string]

interface Entry<A extends unknown[]> {
  readonly severity: Severity
  readonly wording: (...args: A) => Wording
}

const entry =
  (severity: Severity) =>
  <A extends unknown[]>(wording: (...args: A) => Wording): Entry<A> => ({ severity, wording })
const error = entry('error')
const warning = entry('warning')
const note = entry('note')

/** Users' text in a message: quoted, on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 117)}...` : text)
}

function suggest(word: string | undefined, otherwise: string): string {
  return word === undefined ? otherwise : `Did you mean ${quote(word)}?`
}

function chain(names: readonly string[]): string {
  const shown = names.length > 6 ? [...names.slice(0, 5), '...'] : names
  return [...shown, names[0]].join(' -> ')
}

/** Every diagnostic but the findings of lint rules. docs/diagnostics.md lists them. */
export const CATALOGUE = {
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
  'comments-dropped': note(() => [
    'The source has YAML comments, which are not data and are not carried over.',
    'Move what should last into a description or an x- key.',
  ]),
  tidied: note((counts: readonly (readonly [key: string, notes: number])[]) => [
    counts.length > 0
      ? `Dropped the spelling of ${counts.map(([key, notes]) => `${key} (${notes})`).join(', ')}.`
      : 'There was no spelling to drop.',
    'The OpenAPI will mean the same, in the spelling that apifold uses.',
  ]),
  'siblings-apply': warning((amount: number) => [
    `Constraints beside "$ref", which OpenAPI 3.0 ignores, apply from now on (${count(amount, 'reference')}).`,
    'Run "apifold lint" on the source to see them, and remove those that are not meant.',
  ]),
  upgraded: note(() => [
    'This is Swagger 2.0. It is upgraded to OpenAPI 3.0, and will come back as 3.0.',
    'Keep the original if you need 2.0.',
  ]),
  'target-lacks': warning((target: string, what: string, fallback: string) => [
    `OpenAPI ${target} cannot say ${what}.`,
    fallback,
  ]),
  'dangling-reference': warning((uri: string, cause: string) => [
    `The reference ${quote(uri)} leads nowhere: ${cause}.`,
    'It is kept as written. Correct it, or add what it names.',
  ]),
  'remote-reference': warning((uri: string) => [
    `The reference ${quote(uri)} is not relative, and apifold never fetches anything.`,
    'It is kept as written. To convert its target too, save that beside this file and refer to it there.',
  ]),
  'unfollowed-reference': warning((uri: string, others: number) => [
    `OpenAPI has no reference at this place, so ${quote(uri)} is not converted${others > 0 ? ` (and ${others} more like it)` : ''}.`,
    'The "$ref" is kept as written. Copy the file to where it leads from the output, or put its content here.',
  ]),
  'outside-part': error((route: string) => [
    `This file stands for what its "part" names, and that has no place for this operation of ${quote(route)}.`,
    'Move the operation to the root file, or to the file that has its path.',
  ]),
  'only-a-part': error((root: string) => [
    `This is a part of ${quote(root)}, and no description by itself.`,
    'Name that file. If its "parts" no longer lists this one, this one is left over: delete it.',
  ]),
  'outside-root': error((uri: string) => [
    `${quote(uri)} is outside the current folder and the input's folder.`,
    'If it belongs to this description, allow its folder with --root.',
  ]),
  'needs-files': error((what: string) => [
    `${what} needs another Trust file, which is not at hand.`,
    'Convert the root file of the set, with the command line or with "apifold/node".',
  ]),
  'ambiguous-reference': error((uri: string) => [
    `The reference ${quote(uri)} would name something else among the Trust files.`,
    'Write it plainly, as "file#/pointer", and make sure that its target exists.',
  ]),
  difference: error((before: string, after: string) => [
    `This is ${before}, and comes back as ${after}.`,
    'Unless a stale hint is the cause, this is a fault in apifold: please report it.',
  ]),
  unsatisfiable: warning((first: string, second: string, cause: string) => [
    `Nothing matches both ${first} and ${second}: ${cause}.`,
    'A value must match every member of a "mix" or an "allOf". Loosen one of the two.',
  ]),
  'circular-type': warning((names: readonly string[]) => [
    `These types are defined by each other: ${chain(names)}.`,
    'They stay references. Break the circle.',
  ]),
  'lint-failed': error((errors: number) => [
    `Lint found ${count(errors, 'error')}, so nothing was written.`,
    'Correct them, or leave out --strict.',
  ]),
  'rule-crashed': warning((rules: string, cause: string) => [
    `Lint could not run ${rules}: ${cause}`,
    'The other rules have run. Correct what they found, and try again.',
  ]),
  'bad-ruleset': error((cause: string) => [
    `The ruleset cannot be used: ${cause}.`,
    'Correct it. What it extends must be a local file, an installed package or "spectral:oas".',
  ]),
  'no-spectral': note(() => [
    "Spectral does not run in a browser, so only apifold's own rules did.",
    'Lint with Node.js for the others.',
  ]),
  internal: error((cause: string) => [`apifold failed unexpectedly: ${cause}`, 'Please report this, with the input if you can.']),
  'only-in-root': error((key: string) => [`A listed part cannot have ${quote(key)}.`, 'Move it to the root file.']),
  'bad-encoding': error((cause: string) => [`The file is not UTF-8 or UTF-16 text: ${cause}.`, 'Save it as UTF-8.']),
  'cannot-read': error((cause: string) => [`The file cannot be read: ${cause}.`, 'Check its name and its permissions.']),
  'cannot-write': error((cause: string, remedy: string) => [`Nothing was written: ${cause}.`, remedy]),
  'several-roots': error((files: readonly string[]) => [
    `The folder holds ${count(files.length, 'description')}, and one is needed${files.length > 0 ? `: ${files.slice(0, 5).join(', ')}` : ''}.`,
    files.length > 0 ? 'Name the root file, or give an output folder.' : 'Give a folder with Trust files.',
  ]),
  'stale-hint': warning(() => [
    'This x-trust hint does not match the content, so it is dropped and the content is kept.',
    'To keep the generic or trait, make the change in the Trust file.',
  ]),

  'unknown-key': warning((key: string, owner: string, nearest?: string) => [
    `${quote(key)} is not a key of ${owner}, and is left out.`,
    suggest(nearest, 'Remove it, start it with "x-", or move it under "extra".'),
  ]),
  'torn-text': error((key: string) => [
    `${quote(key)} stands as a key with no value. Inside braces, a comma ends unquoted text.`,
    'Put the whole text in quotes, or remove the key.',
  ]),
  'unknown-type': error((word: string, nearest: string | undefined, known: string) => [
    `${quote(word)} is not a type.`,
    nearest?.startsWith('path: ')
      ? `Did you mean ${quote(nearest)}, in place of "type"?`
      : suggest(nearest, `Use one of ${known}.`),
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
  'not-openapi': warning((cause: string, remedy: string) => [cause, remedy]),
} as const

export type Code = keyof typeof CATALOGUE

type ArgsOf<C extends Code> = Parameters<(typeof CATALOGUE)[C]['wording']>

/** A diagnostic that has no place yet. */
export function problem<C extends Code>(code: C, ...args: ArgsOf<C>): Diagnostic {
  const { severity, wording } = CATALOGUE[code] as unknown as Entry<ArgsOf<C>>
  const [message, remedy] = wording(...args)
  return { code, severity, message, remedy }
}

export function fail(diagnostic: Diagnostic, file?: string): never {
  throw new ApifoldError([file === undefined ? diagnostic : { ...diagnostic, file }])
}
