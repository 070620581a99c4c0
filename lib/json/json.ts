/** A number whose digits a JavaScript number would change, such as `9223372036854775807` or `1.10`. */
export class ExactNumber {
  /** The number in JSON syntax, as the source wrote it. */
  readonly digits: string

  constructor(digits: string) {
    this.digits = digits
  }

  valueOf(): number {
    return Number(this.digits)
  }

  toString(): string {
    return this.digits
  }
}

/** A number of either kind. `Number(value)` gives the nearest JavaScript number. */
export type Numeric = number | ExactNumber

/** A JSON value. Objects are maps, so that keys such as `200` and `__proto__` keep their place and stay data. */
export type Json = null | boolean | string | Numeric | readonly Json[] | JsonMap

/** A JSON object. */
export type JsonMap = ReadonlyMap<string, Json>

/** A JSON object that is being built. */
export type Fields = Map<string, Json>

/** The way from a document's root to one of its values. */
export type Path = readonly (string | number)[]

export function isMap(value: unknown): value is JsonMap {
  return value instanceof Map
}

export function isList(value: unknown): value is readonly Json[] {
  return Array.isArray(value)
}

export function isString(value: unknown): value is string {
  return typeof value === 'string'
}

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || value instanceof ExactNumber
}

export function isStringList(value: unknown): value is readonly string[] {
  return isList(value) && value.every(isString)
}

export function numberFrom(digits: string): Numeric {
  const value = Number(digits)
  return String(value) === digits ? value : new ExactNumber(digits)
}

/** Builds an object from literal keys, leaving out what is undefined. */
export function fields(entries: Readonly<Record<string, Json | undefined>>): Fields {
  const map: Fields = new Map()
  for (const key in entries) put(map, key, entries[key])
  return map
}

export function put(map: Fields, key: string, value: Json | undefined): void {
  if (value !== undefined) map.set(key, value)
}

export function childAt(value: Json | undefined, key: string | number): Json | undefined {
  if (isMap(value)) return value.get(String(key))
  return isList(value) ? value[Number(key)] : undefined
}

export function valueAt(root: Json | undefined, path: Path): Json | undefined {
  return path.reduce<Json | undefined>(childAt, root)
}

export function mapAt(root: Json | undefined, ...path: Path): JsonMap | undefined {
  const value = valueAt(root, path)
  return isMap(value) ? value : undefined
}

export function listAt(root: Json | undefined, ...path: Path): readonly Json[] {
  const value = valueAt(root, path)
  return isList(value) ? value : []
}

/** Names the kind of a value for a message. */
export function kindOf(value: Json | undefined): string {
  if (value === null || value === undefined) return 'nothing'
  if (isMap(value)) return 'a mapping'
  if (isList(value)) return 'a list'
  if (isNumeric(value)) return `the number ${String(value)}`
  return isString(value) ? 'text' : String(value)
}

/** A scalar as the text that it was written as, where text is expected and a number may stand: a version, a name, a tag. */
export function textOf(value: Json | undefined): string {
  return isString(value) || isNumeric(value) || typeof value === 'boolean' ? String(value) : kindOf(value)
}
