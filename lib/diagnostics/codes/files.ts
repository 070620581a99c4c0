import { count } from '../../naming/words.ts'
import { error, quote, warning } from './entry.ts'

/** About references, and the files of a set. */
export const FILES = {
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
  'not-bundled': warning((uri: string, written: string) => [
    `The bundle does not hold what ${quote(uri)} names.`,
    `It stands there as ${quote(written)}. Keep that within reach of the bundle, or put its content in the description.`,
  ]),
  'unbound-reference': warning((uri: string, cause: string) => [
    `What the dynamic reference ${quote(uri)} leads to cannot be settled: ${cause}.`,
    'Values that it would refuse may be accepted. Give it a "$dynamicAnchor" to lead to, or use "$ref".',
  ]),
  'outside-part': error((route: string) => [
    `This file stands for what its "part" names, and that has no place for this operation of ${quote(route)}.`,
    'Move the operation to the root file, or to the file that has its path.',
  ]),
  'only-a-part': error((root: string) => [
    `This is a part of ${quote(root)}, and no description by itself.`,
    'Name that file. If its "parts" no longer lists this one, this one is left over: delete it.',
  ]),
  'lint-the-root': error((root: string | undefined) => [
    `This is ${root === undefined ? 'one part of a description' : `a part of ${quote(root)}`}, and cannot be linted alone.`,
    `Lint ${root === undefined ? 'the root file, which has "info" and refers to this one' : 'that file'}. Its findings include those in this part.`,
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
  'only-in-root': error((key: string) => [`A listed part cannot have ${quote(key)}.`, 'Move it to the root file.']),
  'several-roots': error((files: readonly string[]) => [
    `The folder holds ${count(files.length, 'description')}, and one is needed${files.length > 0 ? `: ${files.slice(0, 5).join(', ')}` : ''}.`,
    files.length > 0 ? 'Name the root file, or give an output folder.' : 'Give a folder with Trust files.',
  ]),
} as const
