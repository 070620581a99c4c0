import { addNew } from '../../../lib/collections/collections.ts'
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isMap, isString, listAt, mapAt, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { pathOfFragment, pointerTo, splitUri } from '../../../lib/json/pointer.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { inlinedInto } from '../files/bundle-kinds.ts'
import { References, type Found } from '../references/references.ts'
import type { Resource } from '../references/resources.ts'
import { METHOD_KEYS, walk, type Kind } from '../walk.ts'
import { violation } from './catalogue.ts'
import { wrongKind } from './kinds.ts'

const MOST_SUGGESTIONS = 100

/** Rules on what the objects of one document say of each other. */
export class ReferenceRules {
  private readonly document: JsonMap
  private readonly found: Finding[]
  private readonly references: References
  /** For each reference that is sound wherever it stands, the kind of thing that it was found to be sound for. */
  private readonly sound = new Map<string, Kind>()
  private readonly usedPathItems = new Set<Json>()
  private readonly operationIds = new Map<string, Path>()
  private suggestions = 0

  constructor(document: JsonMap, found: Finding[]) {
    this.document = document
    this.found = found
    this.references = References.within(document)
  }

  /** A reference to another file counts as sound: only loading can tell. */
  checkTarget(node: JsonMap, kind: Kind, path: Path): void {
    const uri = node.get('$ref')
    if (!isString(uri) || this.sound.get(uri) === kind) return
    const site = { file: '', path }
    const [written, fragment] = splitUri(uri)
    const found = this.references.find(uri, site)
    const wrong = found && wrongKind(kind, found)
    if (wrong) return void this.found.push({ diagnostic: wrong, path: [...path, '$ref'], onValue: true })
    if (found && kind === 'pathItem') return path[0] === 'components' ? undefined : this.checkUsedPathItem(found)
    // What leads somewhere from the root of the document does so from every place in it.
    if (written === '' && found?.resource.path.length === 0) this.sound.set(uri, kind)
    const resource = found ? undefined : this.references.resourceNamed(written, site)
    if (!resource) return
    const near = this.suggestions++ < MOST_SUGGESTIONS ? this.nearestTo(fragment, resource) : undefined
    const message = `The reference ${quote(uri)} leads nowhere.${near === undefined ? '' : ` Did you mean ${quote(near)}?`}`
    this.found.push({ diagnostic: violation('dangling-reference', message), path: [...path, '$ref'], onValue: true })
  }

  checkInlined(item: JsonMap, path: Path): void {
    const target = inlinedInto(item)
    const wrong = target && wrongKind('pathItem', target)
    if (wrong) this.found.push({ diagnostic: wrong, path: [...path, '$ref'], onValue: true })
  }

  private nearestTo(fragment: string, { value, anchors }: Resource): string | undefined {
    const steps = pathOfFragment(fragment)
    if (!steps && mapAt(value, ...pathOfFragment(`#/${fragment.slice(1)}`)!)) return `#/${fragment.slice(1)}`
    if (!steps) return nearest(fragment.slice(1), anchors.keys())
    const around = mapAt(value, ...steps.slice(0, -1)) ?? mapAt(this.document, ...steps.slice(0, -1))
    return nearest(steps.at(-1)!, around?.keys() ?? [])
  }

  /** The operations of a path item under `components` belong to the API once something refers to it. */
  private checkUsedPathItem({ value, path }: Found): void {
    if (path[0] !== 'components' || !addNew(this.usedPathItems, value)) return
    walk(value, 'pathItem', (node, kind, steps) => {
      if (kind === 'operation') this.checkOperationId(node, [...path, ...steps])
      return kind !== 'schema'
    })
  }

  checkOperationId(operation: JsonMap, path: Path): void {
    const id = operation.get('operationId')
    if (!isString(id)) return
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
      if (!operation) continue
      const params = [...listAt(item, 'parameters'), ...listAt(operation, 'parameters')].map((param) =>
        this.references.follow(param),
      )
      if (operation.has('$ref') || !params.every(isKnown)) continue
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
}

/** A circle of references ends at one of them. */
function isKnown(param: Json | undefined): param is JsonMap {
  return isMap(param) && !param.has('$ref')
}
