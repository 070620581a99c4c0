export type Mutable<T> = { -readonly [K in keyof T]: T[K] }

export function mapValues<A, B>(map: ReadonlyMap<string, A>, change: (value: A, key: string) => B): Map<string, B> {
  const result = new Map<string, B>()
  map.forEach((value, key) => result.set(key, change(value, key)))
  return result
}

export function filterMap<T>(map: ReadonlyMap<string, T>, keep: (value: T, key: string) => boolean): Map<string, T> {
  const result = new Map<string, T>()
  for (const [key, value] of map) if (keep(value, key)) result.set(key, value)
  return result
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key)
  if (group) group.push(value)
  else groups.set(key, [value])
}

/** Adds a value, and says whether the set lacked it. */
export function addNew<T>(set: Set<T>, value: T): boolean {
  return set.size < set.add(value).size
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>()
  for (const value of values) append(groups, keyOf(value), value)
  return groups
}

/** A function that works out its result once for each argument. It holds them all for as long as it lives. */
export function memoized<K, V extends object | string>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined) known.set(key, (value = compute(key)))
    return value
  }
}

export function isEmpty(record: object | undefined): boolean {
  for (const _ in record) return false
  return true
}

/** Orders text by code unit, the same in every locale. */
export function byText(a: string, b: string): number {
  if (a === b) return 0
  return a < b ? -1 : 1
}
