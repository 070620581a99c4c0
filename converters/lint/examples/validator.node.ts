import { isExtension } from '../../../lib/ast/keywords.ts'
import { isList, isMap, isNumeric, isString, listAt, mapAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import type { Judge } from './ajv.node.ts'
import { checkExactly } from './exact.ts'
import { isFault, type Outcome } from './fault.ts'
import { shapeOf, typesOf, type Question } from './shape.ts'
import type { Targets } from './targets.ts'

const MAX_NESTING = 300
const MAX_STEPS = 300_000
const NONE: ReadonlySet<string> = new Set()

/** The keywords that `plainOutcome` sees to, and those that say nothing about a value. */
const PLAIN = new Set([
  ...'type nullable properties required items additionalProperties allOf enum const pattern minimum maximum'.split(' '),
  ...'title description example examples default deprecated readOnly writeOnly discriminator xml externalDocs'.split(' '),
])

/** Checks values that travel one way. A property marked with `absent` does not travel that way, and so is not required. */
export class Validator {
  private readonly targets: Targets
  private readonly judge: Judge
  private readonly absent: 'readOnly' | 'writeOnly' | undefined
  /** For `not` and `if`, where requiring less would refuse more. */
  private readonly literal: Validator
  private readonly known = new Map<Json, Map<JsonMap, Outcome>>()
  private readonly excused = new Map<JsonMap, ReadonlySet<string>>()
  private nesting = 0
  private steps = 0

  constructor(targets: Targets, judge: Judge, absent?: 'readOnly' | 'writeOnly') {
    this.targets = targets
    this.judge = judge
    this.absent = absent
    this.literal = absent ? new Validator(targets, judge) : this
  }

  validate(schema: Json | undefined, value: Json): Outcome {
    this.steps = this.nesting = this.literal.steps = this.literal.nesting = 0
    this.known.clear()
    this.literal.known.clear()
    try {
      return this.check(schema, value, NONE)
    } catch (error) {
      // The expression of a format runs out of stack on a very long text.
      if (error instanceof RangeError) return 'unsure'
      throw error
    }
  }

  /** `excused` comes from the schemas around this one that are about the same value. */
  private check(schema: Json | undefined, value: Json, excused: ReadonlySet<string>): Outcome {
    if (schema === false) return { path: [], keyword: 'false', text: 'is not allowed' }
    if (!isMap(schema)) return schema === true ? 'valid' : 'unsure'
    if (this.nesting > MAX_NESTING || ++this.steps > MAX_STEPS) return 'unsure'
    if (excused.size > 0 || !schema.has('$ref')) return this.checkAnew(schema, value, excused)
    const [target] = this.targets.of(schema)
    const key = isMap(target) && this.targets.isOnlyReference(schema) ? target : schema
    const outcomes = this.known.get(value) ?? this.known.set(value, new Map()).get(value)!
    // A schema that comes back to itself with the same value finds `unsure` here.
    if (!outcomes.has(key)) outcomes.set(key, 'unsure').set(key, this.checkAnew(key, value, excused))
    return outcomes.get(key)!
  }

  private checkAnew(schema: JsonMap, value: Json, inherited: ReadonlySet<string>): Outcome {
    const own = isMap(value) ? this.excusedBy(schema) : NONE
    const excused = inherited.size === 0 ? own : new Set([...inherited, ...own])
    this.nesting++
    const outcome = this.targets.isOnlyReference(schema)
      ? this.check(this.targets.of(schema)[0], value, inherited)
      : (this.plainOutcome(schema, value, excused) ??
        this.judge.judge(shapeOf(schema, value, this.targets, excused), value, (question, part) =>
          this.answer(question, part, excused),
        ))
    this.nesting--
    return outcome
  }

  private answer({ schema, about }: Question, value: Json, excused: ReadonlySet<string>): Outcome {
    if (about === 'exact') return checkExactly(schema as JsonMap, value)
    return (about === 'test' ? this.literal : this).check(schema, value, about === 'same' ? excused : NONE)
  }

  /** Spares Ajv a schema that has only the commonest keywords, if it has no fault of its own to find. */
  private plainOutcome(schema: JsonMap, value: Json, excused: ReadonlySet<string>): Outcome | undefined {
    for (const key of schema.keys()) if (!PLAIN.has(key) && !isExtension(key)) return undefined
    if (typesOf(schema, this.targets)?.some((type) => hasType(value, type)) === false || isList(schema.get('items')))
      return undefined
    const [properties, others, items] = [mapAt(schema, 'properties'), schema.get('additionalProperties'), schema.get('items')]
    if (isMap(value)) {
      if (listAt(schema, 'required').some((name) => isString(name) && !value.has(name) && !excused.has(name))) return undefined
      if (others === false && [...value.keys()].some((name) => !properties?.has(name))) return undefined
    }
    let outcome = checkExactly(schema, value)
    const add = (next: Outcome, step?: string | number): void => {
      if (next !== 'valid') outcome = isFault(next) && step !== undefined ? { ...next, path: [step, ...next.path] } : next
    }
    for (const member of listAt(schema, 'allOf')) if (!isFault(outcome)) add(this.check(member, value, excused))
    if (isList(value) && items !== undefined)
      for (const [index, item] of value.entries()) if (!isFault(outcome)) add(this.check(items, item, NONE), index)
    if (!isMap(value)) return outcome
    for (const [name, part] of others === undefined ? [] : value)
      if (!isFault(outcome) && !properties?.has(name)) add(this.check(others, part, NONE), name)
    for (const [name, member] of properties ?? [])
      if (!isFault(outcome) && value.has(name)) add(this.check(member, value.get(name)!, NONE), name)
    return outcome
  }

  private excusedBy(schema: JsonMap): ReadonlySet<string> {
    const { absent } = this
    if (!absent) return NONE
    if (!this.excused.has(schema)) {
      const properties = this.withParents(schema).flatMap((one) => [...(mapAt(one, 'properties') ?? [])])
      const marked = properties.filter(([, member]) => this.withParents(member).some((one) => one.get(absent) === true))
      this.excused.set(schema, new Set(marked.map(([name]) => name)))
    }
    return this.excused.get(schema)!
  }

  /** A schema and all that it takes in through references and `allOf`. */
  private withParents(schema: Json): JsonMap[] {
    const all = new Set<Json | undefined>([schema])
    for (const one of all)
      if (isMap(one)) for (const parent of [...this.targets.of(one), ...listAt(one, 'allOf')]) all.add(parent)
    return [...all].filter(isMap)
  }
}

function hasType(value: Json, type: Json): boolean {
  if (isNumeric(value)) return type === 'number' || (type === 'integer' && Number.isInteger(Number(value)))
  return type === (value === null ? 'null' : isList(value) ? 'array' : typeof value)
}
