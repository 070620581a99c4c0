// Objects as plain data, in which `__proto__` and `toString` are keys like any other.

export type Fields = Record<string, unknown>

export type Awaitable<T> = T | PromiseLike<T>

export function isFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  return (
    Object.getPrototypeOf(value) === Object.prototype || !(Array.isArray(value) || value instanceof Blob || value instanceof Date)
  )
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value)
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null
}

export function own<T>(object: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return object !== undefined && Object.hasOwn(object, key) ? object[key] : undefined
}

export function put(object: Fields, key: string, value: unknown): void {
  if (key === '__proto__') Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
  else object[key] = value
}
