import type { Section } from '../../lib/ast/api.ts'
import type { Spelling } from '../../lib/ast/spelling.ts'
import type { Target } from '../../lib/ast/type.ts'
import { isRelative } from '../../lib/model-set/file-path.ts'
import { isString, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../lib/json/json.ts'
import { decodeSegment, encodeSegment, escapeSegment, splitUri } from '../../lib/json/pointer.ts'
import { References } from './references/references.ts'

export type ReferableSection = Exclude<Section, 'traits'>

/** Where each section of the AST stands in an OpenAPI document. */
export const SECTION_PATHS: Readonly<Record<ReferableSection, readonly string[]>> = {
  defs: ['components', 'schemas'],
  params: ['components', 'parameters'],
  bodies: ['components', 'requestBodies'],
  responses: ['components', 'responses'],
  headers: ['components', 'headers'],
  ops: ['paths'],
}

const PREFIXES = new Map(Object.entries(SECTION_PATHS).map(([section, path]) => [section, `#/${path.join('/')}/`]))

export function uriOf(target: Target, section: ReferableSection | undefined, spelling?: Spelling): string {
  if (target.uri !== undefined) return target.uri
  const segment = spelling?.pointer === 'raw' ? escapeSegment(target.name) : encodeSegment(target.name)
  return `${target.src ?? ''}${PREFIXES.get(section ?? 'defs')}${segment}`
}

export interface ReadTarget {
  readonly target: Target
  readonly spelling?: Spelling
}

/** A name where `uriOf` gives the very same text back and the name exists, and the URI as it stands otherwise. */
export function targetOf(uri: string, section: ReferableSection, exists: (name: string, file: string) => boolean): ReadTarget {
  const [file, fragment] = splitUri(uri)
  const prefix = PREFIXES.get(section)!
  if (fragment.startsWith(prefix) && isRelative(file)) {
    const segment = fragment.slice(prefix.length)
    const name = decodeSegment(segment)
    if (exists(name, file)) {
      const target = file === '' ? { name } : { name, src: file }
      if (encodeSegment(name) === segment) return { target }
      if (escapeSegment(name) === segment) return { target, spelling: { pointer: 'raw' } }
    }
  }
  return { target: { uri } }
}

/** The value at the end of a chain of references within a document. */
export function followRefs(value: Json | undefined, root: JsonMap): Json | undefined {
  return isString(valueAt(value, ['$ref'])) ? References.within(root).follow(value) : value
}

/** Makes a discriminator's `mapping` lead from a tag to a named schema. A mapping that is there stays the same object. */
export function mapTag(discriminator: Fields, tag: string, name: string): void {
  const mapping = (mapAt(discriminator, 'mapping') ?? new Map()) as Fields
  discriminator.set('mapping', mapping.set(tag, uriOf({ name }, 'defs')))
}
