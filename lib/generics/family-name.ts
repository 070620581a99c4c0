import { paramsIn, visitDeep } from '../ast/rewrite-type.ts'
import type { Type } from '../ast/type.ts'
import { groupBy } from '../collections/collections.ts'
import { fingerprint } from '../json/equal.ts'
import { Names, withLetters } from '../naming/names.ts'
import { capitalize, pascalCase, wordsOf } from '../naming/words.ts'
import type { Hole } from './generalize.ts'

export interface SharedName {
  /** What most of the names have at their start and end, once the arguments' names are taken out. */
  readonly words: readonly string[]
  /** Whether most members are named after their argument. */
  readonly holdsArgs: boolean
}

const MAJORITY = 0.7
const LINKS = new Set(['Of', 'For', 'With', 'And', 'To', 'By'])
const KIND_WORDS: Readonly<Record<string, string>> = {
  str: 'string',
  int: 'int integer long',
  dec: 'number double decimal',
  bool: 'bool boolean',
  obj: 'object',
}

export function sharedName(members: readonly { readonly name: string }[], holes: readonly Hole[]): SharedName {
  const names = members.map(({ name }) => wordsOf(withoutNamespace(name)).map(capitalize))
  const without = (remove: typeof withoutRun): string[][] =>
    names.map((words, index) => holes.reduce((rest, { args }) => remove(rest, args[index]!) ?? rest, words))
  const mostDiffer = (rests: readonly string[][]): boolean =>
    rests.filter((rest, index) => rest !== names[index]).length >= names.length * MAJORITY
  const exact = without(withoutRun)
  if (mostDiffer(exact)) return { words: sharedWords(exact), holdsArgs: true }
  const loose = without(withoutWords)
  const words = sharedWords(names)
  return { words: words.length > 0 ? words : sharedWords(loose), holdsArgs: mostDiffer(loose) }
}

/** `Api.Core.Page_Api.Pet_` becomes `Page_Api.Pet_`. */
function withoutNamespace(name: string): string {
  return name.replace(/^(?:[A-Za-z][A-Za-z\d]*\.)+(?=[A-Za-z])/, '')
}

function sharedWords(names: readonly string[][]): string[] {
  const prefix = sharedStart(names)
  const suffix = sharedStart(
    names.map((words) => (startsWith(words, prefix) ? words.slice(prefix.length) : words).toReversed()),
  ).toReversed()
  const words = [...prefix, ...suffix].filter((word) => !/^\d+$/.test(word))
  while (LINKS.has(words.at(-1) ?? '')) words.pop()
  // A name that repeats its own namespace.
  return [...new Set(words)]
}

const stem = (word: string): string => word.toLowerCase().replace(/(?:ies|y|(?<=[sxh])es|(?<!s)s)$/, '')

function stemsOf(arg: Type, rename = withoutNamespace): string[] {
  if (arg.kind === 'seq' && arg.item) return stemsOf(arg.item, rename)
  return wordsOf(arg.kind === 'ref' ? rename(arg.target.name ?? '') : (KIND_WORDS[arg.kind] ?? '')).map(stem)
}

/** The words without the argument's name, if that stands among them in one piece, with its namespace or without. */
function withoutRun(words: readonly string[], arg: Type): string[] | undefined {
  if (arg.kind !== 'ref' && arg.kind !== 'seq') return withoutWords(words, arg)
  for (const own of [stemsOf(arg, String), stemsOf(arg)]) {
    const start = words.findLastIndex((_, from) => own.every((word, offset) => stem(words[from + offset] ?? '') === word))
    if (own.length > 0 && start >= 0) return words.toSpliced(start, own.length)
  }
  return undefined
}

/** The words without those of the argument's name, if at least half of those are there. A scalar has several names. */
function withoutWords(words: readonly string[], arg: Type): string[] | undefined {
  const own = stemsOf(arg)
  const rest = [...words]
  for (const word of own) {
    const index = rest.findIndex((other) => stem(other) === word)
    if (index >= 0) rest.splice(index, 1)
  }
  const removed = words.length - rest.length
  return removed > 0 && (arg.kind !== 'ref' || removed * 2 >= own.length) ? rest : undefined
}

function startsWith(words: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((word, index) => words[index] === word)
}

function sharedStart(names: readonly (readonly string[])[]): string[] {
  const prefix: string[] = []
  for (let group = names; ;) {
    const next = [...groupBy(group, (words) => words[prefix.length])].find(
      ([word, same]) => word !== undefined && same.length >= names.length * MAJORITY,
    )
    if (!next) return prefix
    prefix.push(next[0]!)
    group = next[1]
  }
}

/** Names generics from their own content, so that other schemas rename nothing. The first to ask gets the plainest name. */
export class GenericNames {
  private readonly names: Names
  /** For each plain name, the vars of the generics that wanted it. Those cannot tell a later one from them. */
  private readonly shared = new Map<string, ReadonlySet<string>>()

  constructor(taken: Iterable<string>) {
    this.names = new Names(taken)
  }

  take(name: SharedName, body: Type): string {
    const [holding, others]: [string[], string[]] = [[], []]
    visitDeep(body, (type) => {
      if (type.kind !== 'obj') return
      for (const [key, member] of type.vars ?? []) (paramsIn(member.type).length > 0 ? holding : others).push(pascalCase(key))
    })
    const base = name.words.join('') || `${holding.slice(0, 2).join('')}Wrapper`
    const shared = this.shared.get(base) ?? new Set()
    const tells = (key: string): boolean => !shared.has(key) && !base.includes(key)
    this.shared.set(base, new Set([...shared, ...holding, ...others]))
    const qualified = [
      ...holding.filter(tells).map((key) => key + base),
      ...others.filter(tells).map((key) => `${base}With${key}`),
    ]
    return this.names.take(withLetters([base, ...qualified, `Generic${base}`, `${base}Wrapper`], fingerprint(body)))
  }
}
