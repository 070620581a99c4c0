import { error, quote, suggest, warning } from './entry.ts'

const list = (words: readonly string[]): string => words.map(quote).join(', ')

/** About `generate`: its config, its templates and its output folder. */
export const GENERATE = {
  'unknown-language': error((name: string, nearest: string | undefined, known: readonly string[]) => [
    `${quote(name)} is not a language that apifold generates.`,
    suggest(nearest, `Use ${list(known)}.`),
  ]),
  'language-not-ready': error((name: string, known: readonly string[]) => [
    `This version of apifold does not generate ${name} yet.`,
    `Use ${list(known)}, or give the result of "to-open-api" to another generator.`,
  ]),
  'unknown-config-key': error((key: string, nearest: string | undefined, known: readonly string[]) => [
    `${quote(key)} is not a key of the config.`,
    suggest(nearest, `Its keys are ${list(known)}.`),
  ]),
  'bad-config': error((subject: string, cause: string, remedy: string) => [`${subject} ${cause}.`, remedy]),
  'unknown-def': error((def: string, nearest: string | undefined) => [
    `"typeMapping" names ${quote(def)}, and the generated code has no such def.`,
    suggest(nearest, 'Use the name of a def or schema, as the description spells it.'),
  ]),
  'bad-template': error((cause: string, remedy: string) => [`This template cannot be used: ${cause}.`, remedy]),
  'unknown-template': warning((stem: string, nearest: string | undefined, known: readonly string[]) => [
    `There is no template ${quote(stem)} to replace, so this one is not used.`,
    suggest(nearest, `The templates are ${list(known)}.`),
  ]),
  'unknown-variable': warning((name: string, nearest: string | undefined, known: readonly string[]) => [
    `The template has no ${quote(name)} here, and prints nothing for it.`,
    suggest(nearest, known.length > 0 ? `It has ${list(known)}.` : 'Write "../" before a name from outside the block.'),
  ]),
  'template-kept': warning(() => [
    'This differs from the built-in template, and is left as it is.',
    'To get the built-in one, delete this file and run the command again.',
  ]),
  'edited-output': error((fate: 'replaced' | 'removed') => [
    `This generated file has been edited, and would be ${fate}.`,
    'Move your changes to a file of your own or to a template, and delete this file.',
  ]),
  'in-the-way': error((what: string, wanted: string) => [
    `${what} stands in the way of the generated file ${quote(wanted)}.`,
    'Move it away, or choose another output folder.',
  ]),
  'bad-manifest': error((cause: string) => [
    `This list of generated files cannot be used: ${cause}.`,
    'Restore it from version control, or delete it together with the generated files.',
  ]),
  'bad-api-version': error((value: string, digits: number) => [
    `${value} is not the name of a version.`,
    `Write "v" and a whole number, as in "v2". The number has at most ${digits} digits, and no zeros in front.`,
  ]),
  'cannot-compare': error((version: string, cause: string, remedy: string) => [
    `There is no telling what ${version} was generated from: ${cause}.`,
    remedy,
  ]),
  'mixed-output': error((held: 'package' | 'versions') =>
    held === 'package'
      ? [
          'This folder holds a generated package, so it cannot hold versions too.',
          'Delete the generated files and ".apifold-files.json", which lists them, or choose another output folder.',
        ]
      : ['This folder holds versions, so it cannot be a package too.', 'Add "--versioned", or choose another output folder.'],
  ),
} as const
