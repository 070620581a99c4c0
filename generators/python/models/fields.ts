// The fields of a class: their names in Python, their annotations and their defaults.
import { isNumeric, type Json } from '../../../lib/json/json.ts'
import type { Field, Shape } from '../../plan/shape.ts'
import { behind } from '../../plan/walk.ts'
import type { Imports } from '../imports.ts'
import { snakeName, type Naming } from '../names.ts'
import { callCode, docstring, indent, stringLiteral, unionCode, valueCode, wellFormed } from '../text.ts'
import { generic, isLiteral, isParsed, type Types } from '../types.ts'
import type { FieldContext } from './contexts.ts'

/** What a pydantic model has already, and what the body of a class names. */
const TAKEN: ReadonlySet<string> = new Set(
  `builtins dt wire_default mro register
  construct copy dict from_orm json parse_file parse_obj parse_raw schema schema_json update_forward_refs validate
  model_computed_fields model_config model_construct model_copy model_dump model_dump_json model_extra model_fields
  model_fields_set model_json_schema model_parametrized_name model_post_init model_rebuild model_validate model_validate_json
  model_validate_strings`.split(/\s+/),
)

/** Gives fields their names. Of those that want the same, one that is written just so gets it. */
export class FieldNames {
  private readonly naming: Naming
  private readonly known = new Map<string, string>()

  constructor(naming: Naming) {
    this.naming = naming
  }

  of(fields: readonly Field[], inherited: readonly string[]): string[] {
    const wanted = fields.map(({ name }) => this.wanted(name))
    // No two fields are written the same.
    if (inherited.length === 0 && fields.every(({ name }, index) => name === wanted[index])) return wanted
    const taken = new Set(inherited)
    const isExact = fields.map(({ name }, index) => name === wanted[index] && !taken.has(name))
    for (const [index, name] of wanted.entries()) if (isExact[index]) taken.add(name)
    return wanted.map((first, index) => {
      let name = first
      for (let count = 2; !isExact[index] && taken.has(name); count++) name = `${first.replace(/_$/, '')}_${count}`
      taken.add(name)
      return name
    })
  }

  private wanted(text: string): string {
    let name = this.known.get(text)
    if (name !== undefined) return name
    name = snakeName(text)
    while (TAKEN.has(name) || this.naming.isType(name)) name += '_'
    this.known.set(text, name)
    return name
  }
}

export interface Scope {
  readonly naming: Naming
  readonly types: Types
  readonly imports: Imports
}

export function fieldContext(field: Field, name: string, isApart: boolean, scope: Scope): FieldContext {
  const fallback = scope.naming.role === 'server' && field.optional ? field.default : undefined
  const members = membersOf(field, fallback !== undefined, scope)
  const type = name === field.name && !field.doc.deprecated ? unionCode(members) : annotated(members, field, name, scope)
  const value = fallback === undefined ? (field.optional ? 'None' : '') : indent(defaultCode(fallback, field.shape, scope))
  return { name, type: indent(type), default: value, doc: indent(docstring(field.doc)), isApart }
}

function annotated(members: readonly string[], field: Field, name: string, { imports }: Scope): string {
  const options = [
    ['alias', name === field.name ? undefined : stringLiteral(wellFormed(field.name))],
    ['deprecated', field.doc.deprecated ? 'True' : undefined],
  ] as const
  return generic(imports.from('typing', 'Annotated'), [members, [callCode(imports.from('pydantic', 'Field'), [], options)]])
}

function membersOf({ shape, optional }: Field, hasDefault: boolean, { types, imports }: Scope): string[] {
  if (!optional || hasDefault) return types.members(shape)
  const members = types.members(shape, true)
  if (!types.admitsNull(shape)) return members
  const others = members.filter((member) => member !== 'None')
  return [generic(imports.own('_runtime.models', 'Nullable'), [others.length > 0 ? others : members])]
}

/** A default that is not plainly of the field's type is read as a value from the wire would be. */
function defaultCode(value: Json, shape: Shape, { naming, imports }: Scope): string {
  const own = behind(shape, naming.models, (model) => naming.classOf(model) !== undefined)
  const isPlain =
    own.kind === 'enum'
      ? isLiteral(value) && own.values.includes(value)
      : (own.kind === 'str' && typeof value === 'string' && !isParsed(own)) ||
        (own.kind === 'bool' && typeof value === 'boolean') ||
        (isNumeric(value) && ((own.kind === 'dec' && Number.isFinite(Number(value))) || (own.kind === 'int' && isLiteral(value))))
  const code = valueCode(value)
  return isPlain ? code : callCode(imports.own('_runtime.models', 'wire_default'), [code])
}
