// Spectral's four rules on examples, which it runs by compiling a schema anew for each example.
import { parseJson } from '../../../formats/text/parse-json.ts'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { isList, isMap, isString, listAt, mapAt, valueAt, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { Judge } from './ajv.node.ts'
import { inside, isFault, sentenceOf, type Fault, type Outcome } from './fault.ts'
import { Targets } from './targets.ts'
import { Validator } from './validator.node.ts'

export const EXAMPLE_RULES = ['oas2', 'oas3'].flatMap((oas) => [`${oas}-valid-schema-example`, `${oas}-valid-media-example`])

export interface BadExample {
  readonly code: string
  readonly message: string
  readonly path: Path
}

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
const JSON_SEQUENCE = /^[^;]*[/+](jsonl|(x-)?ndjson|json-seq)\s*(;|$)/i

/** The first fault of each example and default, for the rules that `isOn`. */
export function badExamples(document: JsonMap, isOn: (code: string) => boolean): BadExample[] {
  const oas = document.has('openapi') ? 'oas3' : 'oas2'
  const [schemaRule, mediaRule] = [`${oas}-valid-schema-example`, `${oas}-valid-media-example`]
  if (!isOn(schemaRule) && !isOn(mediaRule)) return []
  const targets = new Targets(document)
  const examples = new Examples(targets)
  return targets.holders.flatMap(({ node, kind, path }) => {
    const isValue = kind === 'parameter' || kind === 'header'
    // In Swagger 2.0, a param or a header has the keywords of a schema itself.
    const isSchema = kind === 'schema' || (isValue && targets.isSwagger)
    const isMedia = targets.isSwagger ? kind === 'response' : isValue || kind === 'mediaType'
    const code = isSchema ? schemaRule : mediaRule
    if (!(isSchema || isMedia) || !isOn(code)) return []
    const faults = isSchema
      ? examples.ofSchema(node, path, isValue)
      : examples.ofMedia(
          node,
          path,
          kind === 'mediaType' && path.at(-2) === 'content' ? String(path.at(-1)) : isValue ? undefined : '*/*',
        )
    return faults.filter(isFault).map((fault) => ({ code, message: sentenceOf(fault), path: fault.path }))
  })
}

const at = (path: Path, outcome: Outcome): Outcome => path.reduceRight((inner, step) => inside(step, inner), outcome)

class Examples {
  private readonly targets: Targets
  private readonly request: Validator
  private readonly response: Validator

  constructor(targets: Targets) {
    const judge = new Judge()
    this.targets = targets
    this.request = new Validator(targets, judge, 'readOnly')
    this.response = new Validator(targets, judge, 'writeOnly')
  }

  ofSchema(schema: JsonMap, path: Path, hasOwnItems: boolean): Outcome[] {
    const { targets } = this
    if (targets.isOnlyReference(schema)) return []
    const keys = ['example', ...(targets.isSwagger ? ['x-example'] : []), 'default'].filter((key) => schema.has(key))
    const listed = targets.isModern ? listAt(schema, 'examples') : []
    const items = hasOwnItems ? mapAt(schema, 'items') : undefined
    return [
      ...keys.map((key) => at([...path, key], this.check(schema, schema.get(key)!, path))),
      ...listed.map((value, index) => at([...path, 'examples', index], this.check(schema, value, path))),
      ...(items ? this.ofSchema(items, [...path, 'items'], true) : []),
    ]
  }

  /** A param or a header has no `mediaType`. */
  ofMedia(media: JsonMap, path: Path, mediaType: string | undefined): Outcome[] {
    const named = [...(mapAt(media, 'examples') ?? [])]
    if (this.targets.isSwagger)
      return named.map(([type, value]) => at([...path, 'examples', type], this.ofValue(media, value, path, type)))
    const outcomes = media.has('example')
      ? [at([...path, 'example'], this.ofValue(media, media.get('example')!, path, mediaType))]
      : []
    for (const [name, value] of named) {
      const example = this.targets.follow({ value, path: [...path, 'examples', name] })
      if (!example || !isMap(example.value)) continue
      for (const [key, one] of example.value) {
        if (key === 'value') outcomes.push(at([...example.path, key], this.ofValue(media, one, path, mediaType)))
        if (key === 'dataValue') outcomes.push(at([...example.path, key], this.ofData(media, one, path)))
        if (key === 'serializedValue') outcomes.push(at([...example.path, key], this.ofText(media, one, path, mediaType)))
      }
    }
    return outcomes
  }

  /** Where the media type is not JSON, a string may be the text that is sent, and not the data that the schema describes. */
  private ofValue(media: JsonMap, value: Json, path: Path, mediaType: string | undefined): Outcome {
    const outcome = this.ofData(media, value, path)
    if (!isString(value) || mediaType === undefined || JSON_TYPE.test(mediaType)) return outcome
    const isText = isFault(outcome) ? outcome.keyword === 'type' : media.has('itemSchema')
    return isText ? this.ofText(media, value, path, mediaType) : outcome
  }

  private ofData(media: JsonMap, value: Json, path: Path): Outcome {
    const whole = media.has('schema') ? this.check(media.get('schema'), value, path) : 'valid'
    if (isFault(whole) || !isList(value) || !media.has('itemSchema')) return whole
    return value.map((item, index) => inside(index, this.check(media.get('itemSchema'), item, path))).find(isFault) ?? whole
  }

  /** Only JSON and sequences of it are read. */
  private ofText(media: JsonMap, text: Json, path: Path, mediaType = ''): Outcome {
    const isSequence = JSON_SEQUENCE.test(mediaType)
    if (!isString(text) || !(isSequence || JSON_TYPE.test(mediaType))) return 'unsure'
    const records = isSequence
      ? text.split(/json-seq/i.test(mediaType) ? '\x1e' : '\n').filter((one) => one.trim() !== '')
      : [text]
    const values = records.map(parsed)
    if (values.includes(undefined)) return { path: [], keyword: 'syntax', text: `must be the text of ${mediaType}` }
    const outcome = this.ofData(media, isSequence ? (values as Json[]) : values[0]!, path)
    // Before `itemSchema`, the schema of a sequence was often that of one item.
    if (!isFault(outcome) || (isSequence && outcome.path.length === 0 && outcome.keyword === 'type')) return 'unsure'
    return outcome.path.length === 0 ? outcome : inText(outcome)
  }

  /** A value that stands in no request and no response has to suit one of them. */
  private check(schema: Json | undefined, value: Json, path: Path): Outcome {
    const side = sideOf(path)
    const outcome = (side === 'request' ? this.request : this.response).validate(schema, value)
    if (!isFault(outcome)) return outcome
    if (!side && !isFault(this.request.validate(schema, value))) return 'valid'
    const isReference = isString(valueAt(value, [...outcome.path, '$ref']))
    return isReference
      ? { ...outcome, text: `${outcome.text}. A "$ref" inside an example is data, and is not followed` }
      : outcome
  }
}

function inText(fault: Fault): Fault {
  return { ...fault, path: [], text: `holds a value in which ${sentenceOf(fault)}` }
}

function sideOf(path: Path): 'request' | 'response' | undefined {
  const end = path.findIndex((step) => step === 'schema' || step === 'schemas' || step === 'definitions')
  const step = (end < 0 ? path : path.slice(0, end)).findLast((one) =>
    /^(responses|requestBod(y|ies)|parameters)$/.test(String(one)),
  )
  return step === undefined ? undefined : step === 'responses' ? 'response' : 'request'
}

function parsed(text: string): Json | undefined {
  try {
    return parseJson({ text, maxDepth: LIMITS.nesting, problems: [] })
  } catch {
    return undefined
  }
}
