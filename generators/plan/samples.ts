// What a mock server answers, and what the tests of a client send. Each value is as it is on the wire, with text for bytes.
import { problem } from '../../lib/diagnostics/catalogue.ts'
import type { Json } from '../../lib/json/json.ts'
import { Samples, type Direction, type SampleOptions } from '../../lib/samples/samples.ts'
import type { Warn } from './lower.ts'
import { essenceOf, isJson } from '../../lib/ast/media-types.ts'
import { isStream, type Content, type Operation, type Param, type Plan } from './plan.ts'

export interface SampleAnswer {
  readonly status: number
  readonly content?: Content
  readonly data?: Json
  /** Those that are required. */
  readonly headers: ReadonlyMap<string, Json>
}

export interface SampleCall {
  /** Those that are required. */
  readonly params: ReadonlyMap<Param, Json>
  /** In the first of the body's media types. */
  readonly body?: Json
  readonly isValid: boolean
}

export class Exchanges {
  private readonly samples: Samples
  private readonly warn: Warn
  private isValid = true

  constructor({ api }: Plan, warn: Warn) {
    this.samples = new Samples(api)
    this.warn = warn
  }

  call(operation: Operation): SampleCall {
    this.isValid = true
    const params = new Map(
      operation.params.filter(({ required }) => required).map((param) => [param, this.ofParam(param, 'request')]),
    )
    const body = operation.body && this.ofContent(operation.body.contents[0]!, 'request')
    return { params, body, isValid: this.check(operation) }
  }

  answer(operation: Operation): SampleAnswer {
    this.isValid = true
    const { responses } = operation
    const response = responses.find(({ isSuccess }) => isSuccess) ?? responses.find(({ status }) => !status.startsWith('1'))
    const content = response?.contents[0]
    const required = response?.headers.filter((header) => header.required) ?? []
    const headers = new Map(required.map((header) => [header.name, this.ofParam(header, 'response')]))
    const data = content && this.ofContent(content, 'response')
    this.check(operation)
    return { status: statusOf(response?.status), content, data, headers }
  }

  private check({ method, path, source }: Operation): boolean {
    if (!this.isValid) this.warn(problem('no-sample', `${method} ${path}`), source)
    return this.isValid
  }

  private ofParam({ type, mediaType, name, example }: Param, direction: Direction): Json {
    return type ? this.of(type, direction, { asText: mediaType === undefined, name, example }) : 'sample'
  }

  private ofContent(content: Content, direction: Direction): Json {
    const { type, encoding, shape, example } = content
    const asText = encoding === 'form' || encoding === 'multipart' || encoding === 'text'
    const text = encoding === 'bytes' && isJson(essenceOf(content.mediaType)) ? '"sample"' : 'sample'
    const anything = shape.kind === 'str' || shape.kind === 'bytes' ? text : new Map()
    const value = type ? this.of(type, direction, { asText, example }) : anything
    return isStream(content) ? [value] : value
  }

  private of(type: NonNullable<Content['type']>, direction: Direction, options: SampleOptions): Json {
    const { value, isValid } = this.samples.of(type, direction, options)
    this.isValid &&= isValid
    return value
  }
}

/** The status that stands for a key of `responses`. */
export function statusOf(key = 'default'): number {
  return key === 'default' ? 200 : Number(key.replaceAll('X', '0'))
}
