import type { Api } from '../../../lib/ast/api.ts'
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import type { Container } from '../../../lib/diagnostics/finding.ts'
import { fields, isMap, isString, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import type { Mistake } from '../read/entries.ts'

/** A mistake with all that stands around it. */
export interface Spot {
  readonly mistake: Mistake
  readonly code: string
  readonly isShort: boolean
  /** The model that the file is a part of. */
  readonly api: Api
  readonly root: JsonMap
  /** From the root to `holder`. */
  readonly path: Path
  readonly holder: Container
  /** Undefined for a mistake in the holder as a whole. */
  readonly key: string | number | undefined
  readonly value: Json | undefined
  /** The mistakes in the same holder, with this one. */
  readonly neighbours: readonly Spot[]
  /** Whether there is still time to compare a name with all others. */
  readonly suggests: boolean
}

/** What to say in place of the reader's own words. */
export interface Advice extends Partial<Pick<Diagnostic, 'code' | 'message'>> {
  readonly remedy: string
  /** Points at the key, where the reader pointed at its value. */
  readonly isAboutKey?: boolean
  /** The keys of the holder whose mistakes go away with this one. `undefined` stands for the holder itself. */
  readonly covers?: readonly (string | number | undefined)[]
}

export type Adviser = (spot: Spot) => Advice | undefined

export const NO_KEYS: JsonMap = new Map()

/** The holder, where it is a mapping. */
export function keysAt({ holder }: Spot): JsonMap {
  return isMap(holder) ? holder : NO_KEYS
}

export function without(map: JsonMap, ...keys: readonly string[]): JsonMap {
  return new Map([...map].filter(([key]) => !keys.includes(key)))
}

/** In the short form, a mapping that says nothing but its type is that text. */
export function asNode(keys: JsonMap, isShort: boolean): Json {
  const type = keys.get('type')
  return isShort && keys.size === 1 && isString(type) ? type : keys
}

/** The keys that refer to something by its name. */
export function referenceKeys(section: string, name: string, isShort: boolean): JsonMap {
  return isShort ? fields({ type: section === 'defs' ? name : `${section}.${name}` }) : fields({ path: `${section}.${name}` })
}

/** Whether the key at the end of a path is one that the short form makes optional with a `?`. */
export function takesMark(path: Path): boolean {
  const [section, key] = [path.at(-2), path.at(-1)]
  const isListed = typeof section === 'number' && path.at(-3) === 'params'
  const isNamed = ['vars', 'headers', 'bodies'].includes(String(section)) || (section === 'params' && path.length > 2)
  return isString(key) && (isNamed || isListed || key === 'req')
}

export function marked(key: string | number | undefined): string {
  return `${String(key).replace(/\?$/, '')}?`
}
