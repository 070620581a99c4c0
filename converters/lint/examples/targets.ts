import { References, type Found } from '../../../formats/openapi/references/references.ts'
import { walk, type Kind, type Visitor } from '../../../formats/openapi/walk.ts'
import { addNew } from '../../../lib/collections/collections.ts'
import { isMap, isString, textOf, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'

const MOST_HOPS = 32

export interface Placed {
  readonly value: Json | undefined
  readonly path: Path
}

/** The objects of a document that may hold examples, and what its references lead to. */
export class Targets {
  readonly holders: { readonly node: JsonMap; readonly kind: Kind; readonly path: Path }[] = []
  /** Whether schemas are JSON Schema 2020-12, as from 3.1 on. */
  readonly isModern: boolean
  readonly isSwagger: boolean
  private readonly found = { $ref: new Map<JsonMap, Found | undefined>(), $dynamicRef: new Map<JsonMap, Found | undefined>() }
  private readonly dynamicAnchors = new Map<Json | undefined, number>()

  constructor(document: JsonMap) {
    this.isSwagger = !document.has('openapi')
    this.isModern = !this.isSwagger && !/^3(\.0|$)/.test(textOf(document.get('openapi')))
    const references = References.within(document)
    const seen = new Set<Json | undefined>()
    // A reference may lead to where OpenAPI itself has no object, such as into an extension.
    const starts: (Placed & { kind: Kind })[] = [{ value: document, path: [], kind: 'anyDocument' }]
    for (const start of starts) {
      const visit: Visitor = (node, kind, steps) => {
        if (!addNew(seen, node)) return false
        if (EXAMPLE_KEYS.some((key) => node.has(key)) || (this.isSwagger && node.has('items')))
          this.holders.push({ node, kind, path: [...start.path, ...steps] })
        const anchor = node.get('$dynamicAnchor')
        if (anchor !== undefined) this.dynamicAnchors.set(anchor, (this.dynamicAnchors.get(anchor) ?? 0) + 1)
        for (const key of REFERENCE_KEYS) {
          const uri = node.get(key)
          if (!isString(uri)) continue
          const found = references.find(uri, { file: '', path: [...start.path, ...steps] })
          this.found[key].set(node, found)
          if (found && !seen.has(found.value)) starts.push({ value: found.value, path: found.path, kind })
        }
        return true
      }
      walk(start.value, start.kind, visit)
    }
  }

  /** What a schema refers to. Undefined stands for a target that is missing, or that depends on the way there. */
  of(schema: JsonMap): (Json | undefined)[] {
    const targets = isString(schema.get('$ref')) ? [this.found.$ref.get(schema)?.value] : []
    if (!this.isModern || !schema.has('$dynamicRef')) return targets
    const target = this.found.$dynamicRef.get(schema)?.value
    const rivals = isMap(target) ? (this.dynamicAnchors.get(target.get('$dynamicAnchor')) ?? 0) : 0
    return [...targets, rivals > 1 ? undefined : target]
  }

  /** Before 3.1, the keys beside `$ref` mean nothing. */
  isOnlyReference(schema: JsonMap): boolean {
    return isString(schema.get('$ref')) && (!this.isModern || schema.size === 1)
  }

  /** The end of a chain of references. */
  follow(start: Placed): Placed | undefined {
    let current: Placed | undefined = start
    for (let hops = 0; hops < MOST_HOPS; hops++) {
      if (!current || !isMap(current.value) || !current.value.has('$ref')) return current
      current = this.found.$ref.get(current.value)
    }
    return undefined
  }
}

const EXAMPLE_KEYS = ['example', 'examples', 'default', 'x-example']
const REFERENCE_KEYS = ['$ref', '$dynamicRef'] as const
