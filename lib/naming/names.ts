import { addNew } from '../collections/collections.ts'
import { legalName, letterHash, shortHash } from './words.ts'

/** Hands out names that differ from each other and from the given ones, in more than their case. */
export class Names {
  private readonly taken = new Set<string>()

  constructor(taken: Iterable<string> = []) {
    for (const name of taken) this.taken.add(fold(name))
  }

  /** Takes the first of the candidates that is free. They must not run out. */
  take(candidates: Iterable<string>): string {
    for (const name of candidates) if (addNew(this.taken, fold(name))) return name
    throw new Error('No name is free.')
  }
}

function fold(name: string): string {
  return name.normalize('NFC').toLowerCase()
}

/** A name, and then the name with hashes of `identity`. */
export function* withSuffixes(name: string, identity: string, ending = ''): Generator<string> {
  yield name + ending
  for (let salt = ''; ; salt += '+') yield `${name}_${shortHash(salt + identity)}${ending}`
}

/** For each name, one that OpenAPI allows for a component. They are distinct, and do not depend on the order. */
export function legalNames(originals: readonly string[]): Map<string, string> {
  const names = new Names(originals.filter((name) => legalName(name) === name))
  const renamed = new Map(originals.map((name) => [name, name]))
  for (const name of originals.toSorted())
    if (legalName(name) !== name) renamed.set(name, names.take(withSuffixes(legalName(name), name)))
  return renamed
}

export function legalizeKeys<T>(map: ReadonlyMap<string, T>): Map<string, T> {
  return new Map([...legalNames([...map.keys()])].map(([name, legal]) => [legal, map.get(name)!]))
}

/** Some names, and then the first with a hash in letters: a number at the end would read as a counter. */
export function* withLetters(names: readonly string[], identity: string): Generator<string> {
  yield* names
  for (let salt = ''; ; salt += '+') yield `${names[0]}_${letterHash(salt + identity)}`
}

/** Whether a stem in lower case names a device there, whatever its extension. */
export function isReservedOnWindows(stem: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(stem)
}
