import { pickKeywords, type Vocabulary } from '../../../lib/ast/keywords.ts'
import type { Spelling } from '../../../lib/ast/spelling.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { isEmpty } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { fields, type Fields, type Json } from '../../../lib/json/json.ts'
import { HOLDER_KEYS, HOLDER_SPELLING, isHolderKey, type HolderKind } from '../notation.ts'
import { readSpelling, type ReadContext } from './context.ts'
import type { Entries, Form } from './entries.ts'
import { isTypeKey } from './kind.ts'
import { readType } from './type.ts'

export interface Held {
  /** The holder's own keys. */
  readonly own: Entries
  readonly spelling: Spelling | undefined
  readonly type: Type | undefined
}

export interface HolderForm<V extends Vocabulary = Vocabulary> extends Form<V> {
  readonly kind: HolderKind
}

export function holderForm<V extends Vocabulary>(kind: HolderKind, name: string, vocabulary: V): HolderForm<V> {
  return { kind, name, keys: [...HOLDER_KEYS[kind]].filter((key) => !Object.hasOwn(vocabulary, key)), vocabulary }
}

/** Parts a param, header, body or response from the type whose keys it carries. `fallback` is a param's `default`. */
export function readHeld(entries: Entries, holder: HolderForm, cx: ReadContext, fallback?: Json): Held {
  const own: Fields = new Map()
  const ofType: Fields = new Map()
  let hasType = entries.has('schema') || fallback !== undefined
  for (const [key, value] of entries.map) {
    if (key === 'spelling') continue
    if (isHolderKey(holder.kind, key) || (key === 'headers' && holder.kind === 'response' && cx.isShort)) own.set(key, value)
    else ofType.set(key, value)
    hasType ||= ofType.has(key) && isTypeKey(key)
  }
  if (fallback !== undefined) ofType.set('default', fallback)
  for (const [key, value] of entries.mapping('schema') ?? []) {
    if (ofType.has(key)) entries.report(problem('conflicting-keys', key, `schema.${key}`), key)
    ofType.set(key, value)
  }
  const notes = readSpelling(entries)
  const spelling = notes && pickKeywords(notes, (key) => HOLDER_SPELLING.includes(key))
  const typeNotes = notes && pickKeywords(notes, (key) => !HOLDER_SPELLING.includes(key))
  if (!isEmpty(typeNotes) && !ofType.has('spelling')) ofType.set('spelling', fields(typeNotes!))
  // With only unknown keys there is no type, but reading one reports them.
  const type = hasType || ofType.size > 0 ? readType(entries.part(ofType), cx, { holder }) : undefined
  return { own: entries.part(own), spelling: isEmpty(spelling) ? undefined : spelling, type: hasType ? type : undefined }
}
