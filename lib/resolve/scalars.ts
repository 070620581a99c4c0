import { isAnnotation } from '../ast/keywords.ts'
import type { SimpleType, Type } from '../ast/type.ts'

const KINDS = new Set<Type['kind']>(['bool', 'int', 'dec', 'str'])
const BOUNDS = new Set(['format', 'minimum', 'maximum', 'multipleOf', 'minLength', 'maxLength', 'pattern'])

/** Whether a type is a scalar that has its one meaning already. Most types are, and need not be taken apart. */
export function isPlainScalar(type: Type): type is SimpleType {
  if (!KINDS.has(type.kind) || type.nullable || type.nested) return false
  for (const key in type.keywords) if (!BOUNDS.has(key) && (!isAnnotation(key) || key === 'x-nullable')) return false
  return true
}
