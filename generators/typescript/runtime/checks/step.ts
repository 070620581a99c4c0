// How a helper becomes a zod schema, and runs other schemas.
import * as z from 'zod'

export type Issue = z.core.$ZodRawIssue

/** Zod hands one such object to all the schemas of a parse. */
export interface Context extends z.core.ParseContextInternal {
  /** How many helpers are running, one inside another. */
  depth?: number
  /** Only the verdict is wanted: no default is filled in, no class is made, and an integer may have any size. */
  isJudging?: boolean
  verdicts?: Map<z.ZodType, Map<object, readonly Issue[]>>
}

/** Takes the wire's value and gives the program's, which counts only if no issue was added. */
export type Step<T = unknown> = (value: unknown, issues: Issue[], context: Context) => T

const DEEPEST = 1000
/** The same fault can be reached by many ways through nested conditions. */
const MOST_ISSUES = 100

interface StepDef extends z.core.$ZodTypeDef {
  readonly step: Step
  readonly isOptional: boolean
}

const StepSchema = z.core.$constructor<z.ZodType, StepDef>('StepSchema', (schema, def) => {
  inherit(z.ZodType, schema, def)
  if (def.isOptional) Object.assign(schema._zod, { optin: 'defaulted', optout: 'optional' })
  schema._zod.parse = (payload: z.core.ParsePayload, context: Context) => {
    const { value, issues } = payload
    if (value === undefined && !def.isOptional) issues.push(fault('Invalid input: expected a value, received undefined'))
    else payload.value = context.depth ? descend(def.step, value, issues, context) : begin(def.step, value, issues, context)
    return payload
  }
})

/** Zod's counterpart of `super(def)`. */
export function inherit<T, Def>(parent: { init(schema: T, def: Def): void }, schema: T, def: Def): void {
  parent.init(schema, def)
}

export function schemaOf<T = unknown>(step: Step, isOptional = false): z.ZodType<T> {
  return new StepSchema({ type: 'custom', step, isOptional }) as z.ZodType<T>
}

/** The outermost helper. A value that is too much to check fails as a whole, so that no `not` can turn that into a pass. */
function begin(step: Step, value: unknown, issues: Issue[], context: Context): unknown {
  try {
    context.depth = 0
    return descend(step, value, issues, context)
  } catch (error) {
    if (error instanceof z.core.$ZodAsyncError) throw error
    context.depth = 0
    context.isJudging = false
    issues.push(fault(`Invalid input: ${error instanceof RangeError ? 'too deep or too large to check' : 'cannot be checked'}`))
    return value
  }
}

function descend(step: Step, value: unknown, issues: Issue[], context: Context): unknown {
  const depth = context.depth ?? 0
  if (depth >= DEEPEST) throw new RangeError('The value is too deep.')
  context.depth = depth + 1
  const result = step(value, issues, context)
  context.depth = depth
  return result
}

/** Gives what a schema makes of a value, and adds its issues, below `key` if there is one. */
export function run(schema: z.ZodType, value: unknown, issues: Issue[], context: Context, key?: string | number): unknown {
  const result = schema._zod.run({ value, issues: [] }, context)
  if (result instanceof Promise) throw new z.core.$ZodAsyncError()
  if (result.issues.length > 0) report(result.issues, issues, key)
  return result.value
}

/** The issues of a wire value. They are remembered, or else a recursive union would take exponential time. */
export function judge(schema: z.ZodType, value: unknown, context: Context): readonly Issue[] {
  const isContainer = typeof value === 'object' && value !== null
  const known = isContainer ? context.verdicts?.get(schema)?.get(value) : undefined
  if (known) return known
  const { isJudging = false } = context
  const issues: Issue[] = []
  context.isJudging = true
  run(schema, value, issues, context)
  context.isJudging = isJudging
  if (issues.length > MOST_ISSUES) issues.length = MOST_ISSUES
  if (isContainer) {
    const verdicts = (context.verdicts ??= new Map<z.ZodType, Map<object, readonly Issue[]>>())
    verdicts.set(schema, (verdicts.get(schema) ?? new Map<object, readonly Issue[]>()).set(value, issues))
  }
  return issues
}

export function fits(schema: z.ZodType, value: unknown, context: Context): boolean {
  return judge(schema, value, context).length === 0
}

/** Adds copies, since zod changes the path of an issue in place. */
export function report(found: readonly Issue[], issues: Issue[], key?: string | number): void {
  for (const issue of found) {
    const path = issue.path ?? []
    issues.push({ ...issue, path: key === undefined ? [...path] : [key, ...path] })
  }
}

export function fault(message: string, ...path: (string | number)[]): Issue {
  return { code: 'custom', message, path, input: undefined }
}

export function wrongType(expected: 'object' | 'array' | 'int' | 'number', input: unknown): Issue {
  return { code: 'invalid_type', expected, input }
}
