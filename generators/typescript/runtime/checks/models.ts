// Named schemas, users' classes and defaults.
import type * as z from 'zod'
import { fieldsIn, withFields } from './inherit.js'
import { fault, run, schemaOf, type Issue } from './step.js'

/**
 * A schema that is built when it is first used, so that models can refer to each other in any order. `define` returns the
 * schema. Its type has no signature, or else the compiler would follow each reference to infer what `T` already says.
 */
export function model<T>(define: CallableFunction): z.ZodType<T> {
  let schema: z.ZodType | undefined
  const build = define as () => z.ZodType
  const lazy = schemaOf<T>((value, issues, context) => run((schema ??= build()), value, issues, context))
  return withFields(lazy, () => fieldsIn(build()))
}

interface Instances {
  schema?: z.ZodType
  readonly byArgument: WeakMap<z.ZodType, Instances>
}

/** A function of schemas that gives the same schema for the same arguments, so that a recursive one closes on itself. */
export function generic<F extends (...schemas: never[]) => unknown>(define: F): F {
  const root: Instances = { byArgument: new WeakMap() }
  const instanceOf = (...schemas: z.ZodType[]): z.ZodType => {
    let node = root
    for (const schema of schemas) {
      const next = node.byArgument.get(schema) ?? { byArgument: new WeakMap() }
      node.byArgument.set(schema, next)
      node = next
    }
    return (node.schema ??= define(...(schemas as never[])) as z.ZodType)
  }
  return instanceOf as unknown as F
}

/** Gives an instance of a user's class. If `of` throws, the error's message is that of the issue. */
export function mapped<T>(mapping: { of(dto: never): T }, schema: z.ZodType): z.ZodType<T> {
  return schemaOf((value, issues, context) => {
    const before = issues.length
    const dto = run(schema, value, issues, context)
    if (context.isJudging || issues.length > before) return dto
    try {
      return mapping.of(dto as never)
    } catch (error) {
      issues.push(fault(error instanceof Error && error.message ? `Invalid input: ${error.message}` : 'Invalid input'))
      return dto
    }
  })
}

/** Any value, for a field that must be there. */
export function present(): z.ZodType {
  return schemaOf((value) => value)
}

/** An optional field with a default in its wire form. If the schema refuses the default, the field stays absent. */
export function withDefault<T>(schema: z.ZodType<T>, fallback: unknown): z.ZodType<T | undefined> {
  // The default of a recursive field would otherwise get itself as a default, without end.
  let isFilling = false
  return schemaOf((value, issues, context) => {
    if (value !== undefined) return run(schema, value, issues, context)
    if (context.isJudging || isFilling) return undefined
    isFilling = true
    try {
      const faults: Issue[] = []
      const filled = run(schema, typeof fallback === 'object' ? structuredClone(fallback) : fallback, faults, context)
      return faults.length === 0 ? filled : undefined
    } finally {
      isFilling = false
    }
  }, true)
}
