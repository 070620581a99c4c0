// Choices among schemas and among values.
import type * as z from 'zod'
import { fault, judge, report, run, schemaOf, wrongType, type Context, type Issue } from './step.js'
import { canonical, expectedAmong, isObject, own } from './values.js'

/** The first variant that the value fits gives the result. */
export function anyOf(variants: readonly z.ZodType[]): z.ZodType {
  return union(variants, false)
}

/** The value must fit exactly one variant. */
export function oneOf(variants: readonly z.ZodType[]): z.ZodType {
  return union(variants, true)
}

function union(variants: readonly z.ZodType[], isExclusive: boolean): z.ZodType {
  return schemaOf((value, issues, context) => {
    const variant = choose(variants, isExclusive, value, issues, context)
    return variant && !context.isJudging ? run(variant, value, issues, context) : value
  })
}

/** The variant that a wire value fits. If there is none, the issues say why. */
export function choose(
  variants: readonly z.ZodType[],
  isExclusive: boolean,
  value: unknown,
  issues: Issue[],
  context: Context,
): z.ZodType | undefined {
  const failures: (readonly Issue[])[] = []
  let chosen: z.ZodType | undefined
  for (const variant of variants) {
    const found = judge(variant, value, context)
    if (found.length > 0) failures.push(found)
    else if (!isExclusive) return variant
    else if (chosen) return void issues.push(fault('Invalid input: fits more than one variant, and must fit exactly one'))
    else chosen = variant
  }
  if (!chosen) explain(failures, issues)
  return chosen
}

/** Gives the faults of the variant that comes closest, or else the types that would do. */
function explain(failures: readonly (readonly Issue[])[], issues: Issue[]): void {
  const near = failures.filter((found) => !found.some((issue) => expectedBy(issue) !== undefined))
  if (near.length === 0) {
    const expected = new Set(failures.flat().flatMap((issue) => expectedBy(issue) ?? []))
    issues.push(fault(`Invalid input: expected ${[...expected].join(' or ') || 'nothing'}`))
    return
  }
  const closest = near.reduce((best, found) => (distance(found) < distance(best) ? found : best))
  report(closest, issues)
  if (near.length > 1) issues.push(fault(`Invalid input: fits none of the ${failures.length} variants`))
}

/** What an issue asks for, if it refuses the value as a whole. */
function expectedBy(issue: Issue): string[] | undefined {
  if (issue.path?.length) return undefined
  if (issue.code === 'invalid_type') return [issue.expected]
  return issue.code === 'invalid_value' ? issue.values.map(canonical) : undefined
}

/** A field with a wrong constant most likely means that another variant was meant. */
function distance(found: readonly Issue[]): number {
  return found.reduce((sum, { code, path }) => sum + (code === 'invalid_value' && path?.length === 1 ? 10 : 1), 0)
}

/** The property `tag` selects the variant, and no other is tried. `other` takes whatever selects none. */
export function tagged(
  tag: string,
  cases: readonly (readonly [tags: readonly unknown[], schema: z.ZodType])[],
  other?: z.ZodType,
): z.ZodType {
  const byTag = new Map<string, z.ZodType>()
  for (const [tags, schema] of cases) for (const text of tags.map(canonical)) if (!byTag.has(text)) byTag.set(text, schema)
  return schemaOf((value, issues, context) => {
    const variant = (isObject(value) ? byTag.get(canonical(own(value, tag))) : undefined) ?? other
    if (variant) return run(variant, value, issues, context)
    return void issues.push(isObject(value) ? fault(expectedAmong(byTag.keys()), tag) : wrongType('object', value))
  })
}

/** An enum whose values may be any JSON. */
export function among(values: readonly unknown[]): z.ZodType {
  const byText = new Map(values.map((value) => [canonical(value), value]))
  return schemaOf((value, issues) => {
    const text = canonical(value)
    if (!byText.has(text)) issues.push(fault(expectedAmong(byText.keys())))
    return typeof value === 'object' ? value : byText.get(text)
  })
}
