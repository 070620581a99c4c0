// Shapes as Python's types. Each is both an annotation and an expression that pydantic takes.
import type { Named, Shape } from '../plan/shape.ts'
import { behind } from '../plan/walk.ts'
import type { Imports } from './imports.ts'
import type { Naming } from './names.ts'
import { bracketed, unionCode, valueCode } from './text.ts'

const BUILT_IN: Partial<Record<Shape['kind'], string>> = { bool: 'bool', int: 'int', dec: 'float', str: 'str' }

export class Types {
  private readonly naming: Naming
  private readonly imports: Imports

  /** For a file outside `models/`, which has the models as `m`. */
  constructor(naming: Naming, imports: Imports) {
    this.naming = naming
    this.imports = imports
  }

  code(shape: Shape): string {
    return unionCode(this.members(shape))
  }

  /** The alternatives of a type, each once. `None` is last. */
  members(shape: Shape): string[] {
    const own = this.own(shape)
    return shape.nullable && own !== 'None' && shape.kind !== 'any' ? [own, 'None'] : [own]
  }

  /** The alternatives for what a caller passes, which may also be plain JSON values. `None` is last. */
  argument(shape: Shape): string[] {
    const { kind } = behind(shape, this.naming.models)
    const plain = kind === 'object' || kind === 'union' ? [this.runtime('JsonObject')] : []
    return [...this.members({ ...shape, nullable: false }), ...plain, ...(shape.nullable ? ['None'] : [])]
  }

  private own(shape: Shape): string {
    const { imports } = this
    const builtIn = BUILT_IN[shape.kind]
    if (builtIn !== undefined) return imports.builtin(builtIn)
    switch (shape.kind) {
      case 'null':
        return 'None'
      case 'bytes':
        return this.runtime('Upload')
      case 'enum':
        return bracketed(`${imports.from('typing', 'Literal')}[`, shape.values.map(valueCode), ']')
      case 'list':
        return `${imports.builtin('list')}[${this.code(shape.item)}]`
      case 'map':
        return `${imports.builtin('dict')}[${imports.builtin('str')}, ${this.code(shape.rest)}]`
      case 'named':
        return this.named(shape)
      case 'param':
        return this.naming.param(shape.name)
      default:
        return imports.from('pydantic', 'JsonValue')
    }
  }

  private named({ model, args }: Named): string {
    const name = `${this.imports.own('', 'models', 'm')}.${this.naming.type(model)}`
    return args ? `${name}[${args.map((arg) => this.code(arg)).join(', ')}]` : name
  }

  private runtime(name: string): string {
    return this.imports.own('_runtime.models', name)
  }
}
