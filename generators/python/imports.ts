// The imports of one generated file, in the order that ruff and isort want.
import { append, byText, groupBy } from '../../lib/collections/collections.ts'
import { BUILT_INS } from './words.ts'

const STANDARD = new Set('abc asyncio builtins collections dataclasses datetime importlib json os sys typing uuid'.split(' '))
/** That of ruff by default. A longer import is spread over lines, and its last comma keeps it so at any width. */
const WIDTH = 88

/** Gathers what the code of a file names, so that the file imports exactly that. */
export class Imports {
  /** The dots that lead from this file to the top of the package. */
  private readonly top: string
  private readonly modules = new Map<string, string>()
  private readonly names = new Map<string, Set<string>>()
  /** The whole names of the modules that `own` was asked for. */
  private readonly ownModules = new Map<string, string>()
  /** The built-ins that the current scope hides. */
  private shadows: readonly string[] = []

  /** `depth` is 0 for a file at the top of the package, and 1 in a folder of it. A file outside gives the package's name. */
  constructor(place: number | string) {
    this.top = typeof place === 'number' ? '.'.repeat(place + 1) : `${place}.`
  }

  /** `import module as alias`. */
  module(module: string, alias = module): string {
    this.modules.set(module, alias)
    return alias
  }

  /** `from module import name as alias`. */
  from(module: string, name: string, alias = name): string {
    let names = this.names.get(module)
    if (!names) this.names.set(module, (names = new Set()))
    names.add(alias === name ? name : `${name} as ${alias}`)
    return alias
  }

  /** A name from a module of the generated package, such as `_runtime.client`. The package itself is the empty module. */
  own(module: string, name: string, alias = name): string {
    let whole = this.ownModules.get(module)
    if (whole === undefined)
      this.ownModules.set(module, (whole = module === '' ? this.top.replace(/(?<=\w)\.$/, '') : this.top + module))
    return this.from(whole, name, alias)
  }

  /** A built-in such as `list`, which a field, a method or an argument of that name would hide. */
  builtin(name: string): string {
    return this.shadows.includes(name) ? `${this.module('builtins')}.${name}` : name
  }

  /** Prints code in a scope that has these names of its own. */
  within<T>(names: Iterable<string>, print: () => T): T {
    const outer = this.shadows
    this.shadows = [...outer, ...names].filter((name) => BUILT_INS.has(name))
    const printed = print()
    this.shadows = outer
    return printed
  }

  /** The statements, with no line break at the end. `levels` is how far they will be indented. */
  code(levels = 0): string {
    if (this.modules.size + this.names.size === 0) return ''
    const sections = new Map<number, string[]>()
    for (const module of [...this.modules.keys()].toSorted(naturally)) {
      const alias = this.modules.get(module)!
      append(sections, this.sectionOf(module), alias === module ? `import ${module}` : `import ${module} as ${alias}`)
    }
    for (const module of [...this.names.keys()].toSorted((a, b) => dotsOf(b) - dotsOf(a) || naturally(a, b)))
      for (const line of fromStatements(module, [...this.names.get(module)!], WIDTH - 4 * levels))
        append(sections, this.sectionOf(module), line)
    return [...sections]
      .toSorted(([a], [b]) => a - b)
      .map(([, lines]) => lines.join('\n'))
      .join('\n\n')
  }

  private sectionOf(module: string): number {
    if (module === '__future__') return 0
    if (module.startsWith('.')) return 4
    return STANDARD.has(module.split('.', 1)[0]!) ? 1 : `${module}.`.startsWith(this.top) ? 3 : 2
  }
}

function dotsOf(module: string): number {
  let dots = 0
  while (module[dots] === '.') dots++
  return dots
}

/** Each name with an alias has a statement of its own. */
function fromStatements(module: string, names: readonly string[], width: number): string[] {
  if (names.length === 1) return [fromStatement(module, names, width)]
  const sorted = names
    .map(memberOf)
    .toSorted(byMember)
    .map(({ text }) => text)
  const plain = sorted.filter((name) => !name.includes(' '))
  const groups = sorted.flatMap((name) => (name.includes(' ') ? [[name]] : name === plain[0] ? [plain] : []))
  return groups.map((group) => fromStatement(module, group, width))
}

function fromStatement(module: string, names: readonly string[], width: number): string {
  const line = `from ${module} import ${names.join(', ')}`
  // A letter outside ASCII may be two columns wide.
  const fits = 2 * line.length <= width || (line.length <= width && line.replace(/\P{ASCII}/gu, '  ').length <= width)
  return fits ? line : `from ${module} import (\n${names.map((name) => `    ${name},\n`).join('')})`
}

/** Constants come first, then classes, then the rest. For ruff, one letter of ASCII is no constant. */
function kindOf(name: string): number {
  if (/^[A-Z][A-Z\d]*[a-z]/.test(name)) return 1
  return !/^\w$/.test(name) && name === name.toUpperCase() && name !== name.toLowerCase() ? 0 : /^\p{Lu}/u.test(name) ? 1 : 2
}

/** What is imported, with all that decides its place. A large API has thousands to sort. */
interface Member {
  readonly text: string
  readonly name: string
  readonly lower: string
  readonly kind: number
}

function memberOf(text: string): Member {
  const name = text.includes(' ') ? text.slice(0, text.indexOf(' ')) : text
  return { text, name, lower: name.toLowerCase(), kind: kindOf(name) }
}

function byMember(a: Member, b: Member): number {
  return a.kind - b.kind || byNumbers(a.lower, b.lower) || byNumbers(a.name, b.name) || byText(a.text, b.text)
}

/** The order of the names in `__all__`. */
export function inExportOrder(names: readonly string[]): string[] {
  const byKind = groupBy(names, kindOf)
  // Text order is nearly right and costs little, which leaves few steps to the dearer comparison.
  return [0, 1, 2].flatMap((kind) => byKind.get(kind)?.toSorted().toSorted(byNumbers) ?? [])
}

function naturally(a: string, b: string): number {
  return byNumbers(a.toLowerCase(), b.toLowerCase()) || byNumbers(a, b)
}

const isDigit = (text: string, at: number): boolean => text.charCodeAt(at) >= 0x30 && text.charCodeAt(at) <= 0x39

/** Digits count as numbers, so `v9` is before `v10`. With a leading zero they are compared one by one. */
function byNumbers(a: string, b: string): number {
  let at = 0
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++
  while (at > 0 && isDigit(a, at - 1)) at--
  if (!isDigit(a, at) || !isDigit(b, at)) return byText(a, b)
  const [x, y] = [/^[1-9]\d*/.exec(a.slice(at))?.[0], /^[1-9]\d*/.exec(b.slice(at))?.[0]]
  return (x && y && x.length - y.length) || byText(a, b)
}
