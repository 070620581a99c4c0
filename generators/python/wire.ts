// The parts of an operation as the runtime needs them: see runtime/shared/operation.py.
import type { SecurityScheme } from '../../lib/ast/resolved.ts'
import { isList, isMap, type Json } from '../../lib/json/json.ts'
import { isStream, type Content, type Operation, type Param, type Plan, type Styled } from '../plan/plan.ts'
import { textTypeOfContent, unusualStyle, wireScheme } from '../plan/wire.ts'
import type { Imports } from './imports.ts'
import type { Naming } from './names.ts'
import { callCode, dictCode, listCode, stringLiteral, valueCode, type Entries } from './text.ts'
import { Types } from './types.ts'

const literal = (text: string | undefined): string | undefined => (text === undefined ? undefined : stringLiteral(text))

/** Prints into one file. */
export class Wire {
  readonly types: Types
  private readonly imports: Imports
  private readonly models: Plan['models']

  constructor(naming: Naming, imports: Imports) {
    this.types = new Types(naming, imports)
    this.imports = imports
    this.models = naming.models
  }

  /** `more` has what only one role needs. */
  param(param: Param, more: Entries = []): string {
    const positional = [stringLiteral(param.name), stringLiteral(param.location), this.types.code(param.shape)]
    return callCode(this.shared('Param'), positional, [...styleEntries(unusualStyle(param)), ...more])
  }

  /** `isRead` is for the side that receives it. */
  content(content: Content, isRead: boolean, more: Entries = []): string {
    const { mediaType, encoding, shape, parts } = content
    const text = textTypeOfContent(content, isRead, this.models)
    const styled = (part: Styled): string => callCode(this.shared('Styled'), [], styleEntries(part))
    return callCode(
      this.shared('Content'),
      [encoding === 'bytes' ? this.imports.builtin('bytes') : this.types.code(shape)],
      [
        ['media_type', mediaType === 'application/json' ? undefined : stringLiteral(mediaType)],
        ['encoding', encoding === 'json' ? undefined : stringLiteral(encoding)],
        ['text', text === undefined ? undefined : this.textType(text)],
        ['parts', parts && dictCode([...parts].map(([name, part]) => [name, styled(part)]))],
        ...more,
      ],
    )
  }

  /** The alternatives for the type of a payload that has been read. `stream` gives the name of the generic for a stream. */
  received(content: Content, stream: () => string): string[] {
    if (isStream(content)) return [`${stream()}[${this.types.code(content.shape)}]`]
    return content.encoding === 'bytes' ? [this.imports.builtin('bytes')] : this.types.members(content.shape)
  }

  /** Takes what `textTypeOf` gives. */
  textType(type: Json): string {
    if (isList(type)) return listCode(type.map((option) => this.textType(option)))
    if (!isMap(type)) return valueCode(type)
    const [list, options, fields, rest] = ['list', 'anyOf', 'fields', 'rest'].map((key) => type.get(key))
    if (list !== undefined) return callCode(this.shared('Items'), [this.textType(list)])
    if (options !== undefined) return callCode(this.shared('Options'), [this.textType(options)])
    const own = dictCode(isMap(fields) ? [...fields].map(([name, one]) => [name, this.textType(one)]) : [])
    return callCode(this.shared('Fields'), [own], [['rest', rest === undefined ? undefined : this.textType(rest)]])
  }

  scheme(scheme: SecurityScheme): string {
    const { type, name, location } = wireScheme(scheme)
    return callCode(
      this.shared('Scheme'),
      [type, name, location].flatMap((one) => literal(one) ?? []),
    )
  }

  private shared(name: string): string {
    return this.imports.own('_runtime.shared.operation', name)
  }
}

export function securityCode({ security }: Operation): string | undefined {
  const requirements = security.map((schemes) => dictCode([...schemes].map(([scheme, scopes]) => [scheme, valueCode(scopes)])))
  return requirements.length > 0 ? listCode(requirements) : undefined
}

function styleEntries({ style, explode, allowReserved, mediaType }: Styled): Entries {
  return [
    ['style', literal(style)],
    ['explode', explode === undefined ? undefined : valueCode(explode)],
    ['allow_reserved', allowReserved ? 'True' : undefined],
    ['media_type', literal(mediaType)],
  ]
}
