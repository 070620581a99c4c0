import { createRequire } from 'node:module'
import type { Ajv2020, ErrorObject, ValidateFunction } from 'ajv/dist/2020.js'
import type { DataValidationCxt } from 'ajv/dist/types/index.js'
import { toPlain } from '../../../formats/text/plain.ts'
import { childAt, isList, isMap, type Json } from '../../../lib/json/json.ts'
import { matches } from '../../../lib/samples/pattern.ts'
import { inside, isFault, sentenceOf, type Fault, type Outcome } from './fault.ts'
import { ASK, type Question, type Shape } from './shape.ts'

const require = createRequire(import.meta.url)

type Answer = (question: Question, value: Json) => Outcome

/** One run of a compiled shape. */
interface Call {
  readonly value: Json
  readonly shape: Shape
  readonly answer: Answer
  /** The last fault that each question was answered with. */
  readonly faults: Map<unknown, Fault>
  isUnsure: boolean
}

/** Keywords that can fail because a part of them has passed, which an unsure part does. */
const TURNING = /"(oneOf|not|if|maxContains|unevaluatedProperties|unevaluatedItems)":/

/** Has Ajv judge values by shapes. Equal shapes are compiled once. */
export class Judge {
  private readonly compiled = new Map<string, ValidateFunction>()
  private ajv: Ajv2020 | undefined
  private call!: Call

  judge(shape: Shape, value: Json, answer: Answer): Outcome {
    const text = JSON.stringify(shape.schema)
    if (!this.compiled.has(text)) this.compiled.set(text, (this.ajv ??= this.start()).compile(JSON.parse(text) as object))
    const validate = this.compiled.get(text)!
    const outer = this.call
    const call: Call = (this.call = { value, shape, answer, faults: new Map(), isUnsure: false })
    try {
      if (validate(oneLevelOf(value))) return call.isUnsure ? 'unsure' : 'valid'
      return call.isUnsure && TURNING.test(text) ? 'unsure' : faultOf(validate.errors!, call)
    } catch (error) {
      // Ajv's code throws on some unions whose evaluated properties it keeps track of.
      if (error instanceof UndecidedPattern || (error instanceof TypeError && text.includes('"unevaluated'))) return 'unsure'
      throw error
    } finally {
      this.call = outer
    }
  }

  private start(): Ajv2020 {
    const { Ajv2020: Ajv } = require('ajv/dist/2020.js') as { Ajv2020: typeof Ajv2020 }
    const ajv = new Ajv({
      meta: false,
      validateSchema: false,
      strict: false,
      logger: false,
      verbose: true,
      ownProperties: true,
      code: { optimize: false, regExp: Object.assign(boundedRegExp, { code: 'boundedRegExp' }) },
    })
    const addFormats = require('ajv-formats') as (ajv: Ajv2020, options: object) => void
    addFormats(ajv, { keywords: false })
    const validate = (index: number, data: unknown, _: unknown, where?: DataValidationCxt): boolean =>
      this.ask(index, data, where!.parentDataProperty)
    ajv.addKeyword({ keyword: ASK, errors: false, validate })
    return ajv
  }

  private ask(index: number, data: unknown, key: string | number): boolean {
    const { call } = this
    const question = call.shape.questions[index]!
    const outcome =
      question.about === 'part'
        ? inside(key, call.answer(question, childAt(call.value, key)!))
        : call.answer(question, question.about === 'name' ? String(data) : call.value)
    if (isFault(outcome)) call.faults.set(index, outcome)
    call.isUnsure ||= outcome === 'unsure'
    return !isFault(outcome)
  }
}

class UndecidedPattern extends Error {}

function boundedRegExp(source: string): { test: (text: string) => boolean; toString: () => string } {
  const test = (text: string): boolean => {
    const isFound = matches(source, text)
    if (isFound === undefined) throw new UndecidedPattern()
    return isFound
  }
  // Ajv tells patterns apart by their text.
  return { test, toString: () => source }
}

/** A shape asks about the parts of a value, and never looks into them. */
function oneLevelOf(value: Json): unknown {
  return isMap(value) ? Object.fromEntries(value) : isList(value) ? value : toPlain(value)
}

/** Ajv stops at the first keyword that fails. Any errors before the last one are about the members of that keyword. */
function faultOf(errors: readonly ErrorObject[], call: Call): Fault {
  const faults = errors.map((error) => (error.keyword === ASK ? call.faults.get(error.schema)! : ownFault(error, call.value)))
  const last = faults.at(-1)!
  const { keyword, params } = errors.at(-1)!
  if (keyword === 'if') return faults.at(-2) ?? last
  if (keyword !== 'oneOf' && keyword !== 'anyOf') return last
  if (params.passingSchemas) return { ...last, text: `${last.text}, but matches several` }
  const nearness = ({ path, keyword: failed }: Fault): number => 2 * path.length + Number(failed !== 'type')
  const nearest = faults.slice(0, -1).reduce((best, one) => (nearness(one) > nearness(best) ? one : best))
  if (nearness(nearest) === 0) return { ...last, keyword: 'type', text: `${last.text}, but has the type of none` }
  return {
    ...last,
    text: `${last.text}. In the nearest, ${nearest.path.length > 0 ? sentenceOf(nearest) : `it ${nearest.text}`}`,
  }
}

function ownFault({ keyword, params, message = '', instancePath }: ErrorObject, value: Json): Fault {
  const extra: unknown = params.additionalProperty ?? params.unevaluatedProperty
  if (typeof extra === 'string') return { path: [], keyword, text: `must not have the property ${JSON.stringify(extra)}` }
  const step = instancePath.slice(1).replaceAll('~1', '/').replaceAll('~0', '~')
  const path = instancePath === '' ? [] : [isList(value) ? Number(step) : step]
  if (keyword === 'required')
    return { path, keyword, text: `must have required property ${JSON.stringify(params.missingProperty)}` }
  if (keyword === 'type') return { path, keyword, text: `must be ${[params.type].flat().join(' or ')}` }
  if (keyword === 'false schema') return { path, keyword, text: 'is not allowed' }
  if (keyword === 'not') return { path, keyword, text: 'must not match the schema in "not"' }
  return { path, keyword, text: message.replace('NOT', 'not').replace('format "iso-', 'format "') }
}
