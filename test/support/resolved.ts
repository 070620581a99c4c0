import { readOpenApi, resolve } from '../../converters/index.ts'
import { readFiles } from '../../converters/node.ts'
import { pathOf, withSchemas, yaml } from './convert.ts'

/** `@A` is a reference to A. */
export const resolved = (schemas, version?): any =>
  resolve(readOpenApi(withSchemas(yaml(schemas.replace(/@(\w+)/g, "{$$ref: '#/components/schemas/$1'}")), version)).api)
export const typeOf = (schemas, name = 'X', version?) => resolved(schemas, version).api.defs.get(name).type

/** A resolved type in a few words. */
export function show(type) {
  const vars = [...(type.vars ?? [])].map(([name, member]) => `${name}${member.optional ? '?' : ''}: ${show(member.type)}`)
  const parts = {
    ref: type.target?.name,
    enum: type.values?.join('|'),
    const: `=${type.value}`,
    seq: type.item && `[${show(type.item)}]`,
    obj: `{${vars.join(', ')}}`,
  }
  const body = type.kind === 'union' ? `(${type.members.map(show).join(' | ')})` : (parts[type.kind] ?? type.kind)
  const keywords = Object.entries<any>(type.keywords)
    .map(([key, value]) => ` ${key}=${value}`)
    .toSorted()
    .join('')
  return `${body}${type.base ? ` as ${show(type.base)}` : ''}${type.nullable ? ' or null' : ''}${keywords}`
}

export const resolvedCase = (name): any => readFiles(pathOf(`corpus/meaning/${name}`), { resolved: true })
