import { isSpellingKey, isSpellingValue, type Spelling } from '../../../lib/ast/spelling.ts'
import type { RefType } from '../../../lib/ast/type.ts'
import { isMap, isString, isStringList, mapAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { HINT } from '../json-types.ts'
import { uriOf } from '../reference-uri.ts'

/** The keys that make the value of `x-trust` a hint. Any other `x-trust` is somebody else's extension, and stays. */
const HINT_TESTS: Readonly<Record<string, (value: Json) => boolean>> = {
  param: isString,
  applies: isString,
  extends: isString,
  instance: isString,
  variant: isString,
  carrier: (value) => value === 'stream',
  traits: (value) => isStringList(value) || isMap(value),
  generics: isMap,
}

function hintIn(owner: JsonMap): JsonMap | undefined {
  const hint = owner.get(HINT)
  if (!isMap(hint)) return undefined
  for (const [key, value] of hint) if (Object.hasOwn(HINT_TESTS, key) && HINT_TESTS[key]!(value)) return hint
  return undefined
}

/** The generic that, by its hint, a named schema was made from. */
export function generatedFrom(schema: Json): string | undefined {
  const hint = isMap(schema) ? hintIn(schema) : undefined
  const generic = hint?.get('instance') ?? hint?.get('variant')
  return isString(generic) ? generic : undefined
}

/** The hints of one document, but for those already known to be stale. */
export class Hints {
  /** The objects in which a hint was met. */
  readonly owners = new Set<JsonMap>()
  /** For the hint of each operation, the keys that the operation says itself. */
  readonly overrides = new Map<unknown, readonly string[]>()
  /** The hint of each instance, and what it was read as, by the URI of the instance. */
  readonly instances = new Map<string, JsonMap>()
  readonly applications = new Map<string, RefType | undefined>()
  readonly generics: JsonMap
  /** For some generics, the order of their parameters. */
  readonly params: JsonMap
  readonly traits: JsonMap
  private readonly stale: ReadonlySet<JsonMap> | 'all'

  constructor(document: JsonMap, stale: ReadonlySet<JsonMap> | 'all') {
    this.stale = stale
    const root = this.on(document)
    this.generics = mapAt(root, 'generics') ?? new Map()
    this.params = mapAt(root, 'params') ?? new Map()
    this.traits = mapAt(root, 'traits') ?? new Map()
    if (this.generics.size === 0) return
    for (const [name, schema] of mapAt(document, 'components', 'schemas') ?? []) {
      if (this.isGenerated(schema) && this.on(schema)!.has('instance'))
        this.instances.set(uriOf({ name }, 'defs'), this.on(schema)!)
    }
  }

  /** Whether the object has a hint, be it stale. Either way its `x-trust` is not content. */
  isHint(owner: JsonMap): boolean {
    const found = hintIn(owner) !== undefined
    if (found) this.owners.add(owner)
    return found
  }

  on(owner: JsonMap): JsonMap | undefined {
    return this.isHint(owner) && this.stale !== 'all' && !this.stale.has(owner) ? hintIn(owner) : undefined
  }

  /** Whether a named schema is one that the writer will make again from a generic. */
  isGenerated(schema: Json | undefined): schema is JsonMap {
    return isMap(schema) && this.on(schema) !== undefined && this.generics.has(generatedFrom(schema) ?? '')
  }
}

export function spellingIn(hint: JsonMap): Spelling | undefined {
  const notes = [...(mapAt(hint, 'spelling') ?? [])].filter(([key, value]) => isSpellingKey(key) && isSpellingValue(key, value))
  return notes.length > 0 ? Object.fromEntries(notes) : undefined
}
