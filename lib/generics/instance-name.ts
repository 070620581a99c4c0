import type { Type } from '../ast/type.ts'
import { capitalize, legalName, pascalCase, shortHash } from '../naming/words.ts'

const LONGEST_NAME = 120

/**
 * The name of an applied generic: `PageOfTree`, `PairOfStrAndSeqOfInt`. Where words cannot tell two arguments apart, as
 * with inline objects, a hash of `identity` follows, so that a name depends on nothing but its own application.
 */
export function instanceName(generic: string, args: readonly Type[], identity: string): string {
  const name = legalName(applied(generic, args))
  return args.every(isSaidInFull) && name.length <= LONGEST_NAME ? name : `${name.slice(0, LONGEST_NAME)}_${shortHash(identity)}`
}

function applied(generic: string, args: readonly Type[]): string {
  return `${generic}Of${args.map(label).join('And')}`
}

function label(type: Type): string {
  const { format } = type.keywords
  const suffix = format === undefined || (type.kind === 'int' && format === 'int64') ? '' : pascalCase(format)
  return `${type.nullable ? 'Nullable' : ''}${kindLabel(type)}${suffix}`
}

function kindLabel(type: Type): string {
  if (type.kind === 'seq' && type.item) return applied('Seq', [type.item])
  if (type.kind === 'map') return applied('Map', [type.value])
  if (type.kind !== 'ref') return type.kind === 'any' ? 'Struct' : capitalize(type.kind)
  const name = capitalize(type.target.name ?? 'ref')
  return type.args ? applied(name, [...type.args.values()]) : name
}

function isSaidInFull(type: Type): boolean {
  if (type.nested || type.extra || Object.keys(type.keywords).some((key) => key !== 'format')) return false
  switch (type.kind) {
    case 'seq':
      return !type.item || isSaidInFull(type.item)
    case 'map':
      return !type.key && isSaidInFull(type.value)
    case 'ref':
      return type.target.name !== undefined && !type.base && [...(type.args?.values() ?? [])].every(isSaidInFull)
    default:
      return !['obj', 'enum', 'const', 'union'].includes(type.kind)
  }
}
