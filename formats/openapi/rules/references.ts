import { quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isMap, isString, listAt, mapAt, valueAt, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { pathOfFragment, pointerTo } from '../../../lib/json/pointer.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { METHOD_KEYS } from '../walk.ts'
import { violation } from './catalogue.ts'

const MOST_SUGGESTIONS = 100

/** Rules on what the objects of one document say of each other. */
export class ReferenceRules {
  private readonly document: JsonMap
  private readonly found: Finding[]
  private readonly targets = new Map<string, Json | undefined>()
  private readonly operationIds = new Map<string, Path>()
  private suggestions = 0

  constructor(document: JsonMap, found: Finding[]) {
    this.document = document
    this.found = found
  }

  /** What a local pointer leads to. A reference to an anchor or to another file counts as sound, and gives null. */
  private targetOf(uri: string): Json | undefined {
    if (!this.targets.has(uri)) {
      const path = uri.startsWith('#') ? pathOfFragment(uri) : undefined
      this.targets.set(uri, path ? valueAt(this.document, path) : null)
    }
    return this.targets.get(uri)
  }

  checkTarget(node: JsonMap, path: Path): void {
    const uri = node.get('$ref')
    if (!isString(uri) || this.targetOf(uri) !== undefined || this.isInResource(uri, path)) return
    const steps = pathOfFragment(uri)!
    const near =
      this.suggestions++ < MOST_SUGGESTIONS
        ? nearest(steps.at(-1)!, mapAt(this.document, ...steps.slice(0, -1))?.keys() ?? [])
        : undefined
    const message = `The reference ${quote(uri)} leads nowhere.${near === undefined ? '' : ` Did you mean ${quote(near)}?`}`
    this.found.push({ diagnostic: violation('dangling-reference', message), path: [...path, '$ref'], onValue: true })
  }

  /** Inside a schema with an `$id`, a pointer starts at that schema. */
  private isInResource(uri: string, path: Path): boolean {
    const resources = path
      .map((_, index) => mapAt(this.document, ...path.slice(0, index + 1)))
      .filter((node) => isString(node?.get('$id')))
    return resources.some((resource) => valueAt(resource, pathOfFragment(uri)!) !== undefined)
  }

  checkOperationId(operation: JsonMap, path: Path): void {
    const id = operation.get('operationId')
    if (!isString(id) || path[0] === 'components') return
    const first = this.operationIds.get(id)
    if (!first) return void this.operationIds.set(id, [...path, 'operationId'])
    const diagnostic = violation(
      'duplicate-operation-id',
      `The operationId ${quote(id)} is also that of ${pointerTo(first.slice(0, -1))}.`,
    )
    this.found.push({
      diagnostic,
      path: [...path, 'operationId'],
      onValue: true,
      related: { diagnostic, path: first, onValue: true },
    })
  }

  checkPathVariables(item: JsonMap, route: string): void {
    // Some descriptions tell operations on one path apart by a query or a fragment.
    const variables = [...route.replace(/[?#](?![^{]*\}).*/, '').matchAll(/\{([^{}]+)\}/g)].map((match) => match[1]!)
    if (variables.length === 0 || item.has('$ref')) return
    const additional = [...(mapAt(item, 'additionalOperations')?.keys() ?? [])].map((method) => ['additionalOperations', method])
    for (const keys of [...METHOD_KEYS.map((method) => [method]), ...additional]) {
      const operation = mapAt(item, ...keys)
      const params = [...listAt(item, 'parameters'), ...listAt(operation, 'parameters')].map((param) => this.followed(param))
      if (!operation || operation.has('$ref') || !params.every(isMap)) continue
      for (const name of variables.filter(
        (variable) => !params.some((param) => param.get('in') === 'path' && param.get('name') === variable),
      )) {
        this.found.push({
          diagnostic: violation('path-variable-undeclared', `The variable ${quote(name)} of ${quote(route)} has no param.`),
          path: ['paths', route, ...keys],
        })
      }
    }
  }

  private followed(param: Json): Json | undefined {
    let current: Json | undefined = param
    for (let hops = 0; isMap(current) && isString(current.get('$ref')); hops++)
      current = hops < 32 ? this.targetOf(current.get('$ref') as string) : undefined
    return current
  }
}
