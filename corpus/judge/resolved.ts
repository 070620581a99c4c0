// Reads the JSON form of a resolved AST as docs/ast.md describes it, and gives the same types as JSON Schema.
import { mapEntries, type Plain } from './judge.ts'

interface Entry {
  name: string
  type?: Node
  value?: Node
  optional?: boolean
}

interface Node {
  kind: string
  nullable: boolean
  keywords: Plain
  nested?: Record<string, Node | Node[] | Entry[]>
  untyped?: boolean
  values?: unknown[]
  value?: unknown
  key?: Node
  item?: Node
  vars?: Entry[]
  members?: Node[]
  any?: boolean
  target?: { name?: string; uri?: string }
  base?: Node
}

const TYPES: Record<string, string> = {
  bool: 'boolean',
  int: 'integer',
  dec: 'number',
  str: 'string',
  null: 'null',
  seq: 'array',
  map: 'object',
  obj: 'object',
}
const BY_NAME = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions']

/** An OpenAPI 3.1 document with a schema for each def. */
export function documentOfResolved(astText: string): Plain {
  const { defs = [] } = JSON.parse(astText) as { defs?: Entry[] }
  return { openapi: '3.1.0', components: { schemas: byName(defs) } }
}

function byName(entries: readonly Entry[]): Plain {
  return Object.fromEntries(entries.map(({ name, type, value }) => [name, schemaOf((type ?? value)!)]))
}

function schemaOf(node: Node): Plain {
  const nested = mapEntries(node.nested ?? {}, (value, key) =>
    BY_NAME.includes(key)
      ? byName(value as Entry[])
      : Array.isArray(value)
        ? (value as Node[]).map(schemaOf)
        : schemaOf(value as Node),
  )
  const schema = {
    ...(node.untyped || !TYPES[node.kind] ? {} : { type: TYPES[node.kind] }),
    ...node.keywords,
    ...nested,
    ...partsOf(node, nested),
  }
  return node.nullable ? { anyOf: [schema, { type: 'null' }] } : schema
}

function partsOf(node: Node, nested: Plain): Plain {
  switch (node.kind) {
    case 'never':
      return { not: {} }
    case 'enum':
      return node.values!.length > 0 ? { enum: node.values } : { not: {} }
    case 'const':
      return { const: node.value }
    case 'seq':
      return node.item ? { items: schemaOf(node.item) } : {}
    case 'map':
      return { additionalProperties: schemaOf(node.value as Node), ...(node.key && { propertyNames: schemaOf(node.key) }) }
    case 'obj':
      return { properties: byName(node.vars ?? []), required: requiredOf(node) }
    case 'union':
      return { [node.any ? 'anyOf' : 'oneOf']: node.members!.map(schemaOf) }
    case 'ref':
      return node.base
        ? { allOf: [...((nested.allOf as Plain[] | undefined) ?? []), schemaOf(node.base)] }
        : { $ref: uriOf(node.target!) }
    default:
      return {}
  }
}

function requiredOf({ vars = [], keywords }: Node): string[] {
  return [
    ...vars.filter(({ optional }) => !optional).map(({ name }) => name),
    ...((keywords.required as string[] | undefined) ?? []),
  ]
}

function uriOf({ name, uri }: NonNullable<Node['target']>): string {
  return uri ?? `#/components/schemas/${encodeURIComponent(name!.replaceAll('~', '~0').replaceAll('/', '~1'))}`
}

/** Whether a warning of `resolve` says that a verdict changes. Of what cannot be satisfied, only a closed object stays as meant. */
export function isDeparture({ code, message }: { code: string; message: string }): boolean {
  return (
    ['closed-parent', 'null-added', 'enum-mismatch'].includes(code) ||
    (code === 'unsatisfiable' && message.includes('no further'))
  )
}
