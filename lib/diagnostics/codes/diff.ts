import { error, quote, warning } from './entry.ts'

/** About the inputs of `diff`. */
export const DIFF = {
  'no-git': error((cause: string) => [
    `No file has this name, and git cannot be run to read it from a ref: ${cause}.`,
    'Install git, or name a file.',
  ]),
  'no-repository': error((cause: string) => [
    `No file has this name, and git finds no repository here to read it from (${cause}).`,
    'Run the command inside the repository, or name a file.',
  ]),
  'unknown-ref': error((ref: string) => [
    `No file has this name, and the repository has no ref ${quote(ref)}.`,
    'Name a branch, a tag or a commit. A shallow clone may lack it: fetch it first.',
  ]),
  'not-in-ref': error((ref: string, cause: string, remedy: string) => [
    `The file cannot be read from ${quote(ref)}: ${cause}.`,
    remedy,
  ]),
  'bad-input': error((cause: string, remedy: string) => [`${cause}.`, remedy]),
  'lost-file': error((cause: string) => [
    cause,
    'What the file holds would seem to be new or gone. Put it in its place, or correct the reference.',
  ]),
  'no-operations': warning(() => [
    'Neither description has an operation, and schemas are compared only where an operation uses them.',
    'Name the root files, which have the operations.',
  ]),
  'not-compared': warning(() => [
    'This reference leads out of the document, so what it names is not compared.',
    'Use "diffFiles" from "apifold/node", or bundle the description first.',
  ]),
  'bad-ignore': error((text: string) => [
    `${quote(text)} is not the id of a change.`,
    'Write one id a line, as the report shows it, and put "#" before a comment.',
  ]),
  'stale-ignore': warning((id: string) => [`No change has the id ${quote(id)} any more.`, 'Remove it from the list.']),
} as const
