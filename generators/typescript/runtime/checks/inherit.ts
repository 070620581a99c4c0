// How the schema of a model gets the fields of the model that it extends.
import type * as z from 'zod'

type Fields = Readonly<Record<string, z.ZodType>>

const declared = new WeakMap<z.ZodType, () => Fields>()

/** While `fieldsOf` runs: the models that it has met, each the parent of the one before. */
let line: z.ZodType[] | undefined

/** All the fields of a model that is an object. */
export function fieldsOf(parent: z.ZodType): Fields {
  // A parent that asks for the fields of its own is only noted, so that a chain of any length needs no recursion.
  if (line) {
    line.push(parent)
    return {}
  }
  line = [parent]
  try {
    const parts: Fields[] = []
    for (const model of line) parts.unshift(fieldsIn(model))
    return Object.fromEntries(parts.flatMap((fields) => Object.entries(fields)))
  } finally {
    line = undefined
  }
}

/** Those of an object of zod's, or of a helper that has told them to `withFields`. */
export function fieldsIn(schema: z.ZodType): Fields {
  return declared.get(schema)?.() ?? (schema as z.ZodObject<Fields>).shape
}

export function withFields<T>(schema: z.ZodType<T>, fields: () => Fields): z.ZodType<T> {
  declared.set(schema, fields)
  return schema
}
