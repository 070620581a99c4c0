import type { Dialect } from '../../../lib/ast/api.ts'
import { isAnnotation, isExtension } from '../../../lib/ast/keywords.ts'
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isList, isMap, isString, listAt, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { componentKindOf, type Kind } from '../walk.ts'
import { violation } from './catalogue.ts'

/** Rules on how one object is written. They add to `found`; `path` is the walker's own. */
export function checkSpelling(node: JsonMap, kind: Kind, path: Path, dialect: Dialect, found: Finding[]): void {
  const report = (diagnostic: Finding['diagnostic'], ...keys: (string | number)[]): number =>
    found.push({ diagnostic, path: [...path, ...keys] })
  if (dialect === '3.0' && node.size > 1 && isString(node.get('$ref')) && kind !== 'pathItem' && componentKindOf(kind)) {
    // `nullable` has a rule of its own, and extensions are for tools that know them.
    const ignored = [...node.keys()].filter(
      (key) => key !== '$ref' && !isExtension(key) && !(key === 'nullable' && kind === 'schema'),
    )
    if (ignored.length > 0)
      report(violation('ref-siblings', `OpenAPI 3.0 ignores ${ignored.map(quote).join(', ')} beside "$ref".`), ignored[0]!)
  }
  if (kind !== 'schema' || node.get('nullable') !== true) return
  const keyword = path.at(-2)
  const isMember = typeof path.at(-1) === 'number' && (keyword === 'oneOf' || keyword === 'anyOf' || keyword === 'allOf')
  if (isMember && saysOnlyNullable(node)) {
    const effect = keyword === 'allOf' ? 'does not make the other members accept null' : 'accepts every value, not only null'
    report(violation('nullable-member', `This member of "${keyword}" ${effect}.`), 'nullable')
    return
  }
  const reason = whyIgnored(node, dialect)
  if (reason !== undefined) report(violation('nullable-ignored', `"nullable" does nothing ${reason}.`), 'nullable')
}

function saysOnlyNullable(node: Json): boolean {
  return isMap(node) && [...node.keys()].every((key) => key === 'nullable' || isAnnotation(key))
}

function whyIgnored(node: JsonMap, dialect: Dialect): string | undefined {
  if (dialect !== '3.0') return `in OpenAPI ${dialect}`
  if (node.has('$ref')) return 'beside "$ref"'
  if (isList(node.get('enum'))) return listAt(node, 'enum').includes(null) ? undefined : 'on an enum without null'
  return node.has('type') ? undefined : 'with no "type" beside it'
}
