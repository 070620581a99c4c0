import type { Fields, Json } from '../../../lib/json/json.ts'

/** One object of the document, while it is brought to another version. */
export interface Step {
  readonly node: Fields
  readonly root: Fields
  /** The objects whose `example` some `$ref` leads into, so that it must stay. */
  readonly exampleOwners: ReadonlySet<unknown>
  /** Warns that the target has no way to say `what`, and says what happens in its place. `keys` lead there from the object. */
  readonly warn: (what: string, fallback: string, ...keys: (string | number)[]) => void
}

export function take(node: Fields, key: string): Json | undefined {
  const value = node.get(key)
  node.delete(key)
  return value
}

/** Keeps a key as an extension, under a name that the object does not have yet. */
export function shelve(node: Fields, key: string, value = take(node, key)!): string {
  let name = `x-${key}`
  while (node.has(name)) name = `x-${name}`
  node.set(name, value)
  return name
}

/** Keeps, as extensions and with a warning, those of the keys that the object has. */
export function shelveAll({ node, warn }: Step, ...keys: readonly string[]): void {
  for (const key of keys) if (node.has(key)) warn(`"${key}"`, `It stays as "${shelve(node, key)}".`, key)
}
