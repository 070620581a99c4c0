// What the method of an operation takes and gives.
import { essenceOf, isJson, isRange } from '../../../lib/ast/media-types.ts'
import { isStream, type Body, type Content, type Operation, type Param } from '../../plan/plan.ts'
import type { Shape } from '../../plan/shape.ts'
import type { Imports } from '../imports.ts'
import { bracketed, indent, stringLiteral, unionCode } from '../text.ts'
import { generic } from '../types.ts'
import type { Wire } from '../wire.ts'

/** What prints into the file of one group. */
export interface Scope {
  readonly imports: Imports
  readonly wire: Wire
}

/** A signature that is longer gets a line for each argument. */
const WIDTH = 88

export const runtime = ({ imports }: Scope, name: string): string => imports.own('_runtime.client', name)

/** Whether `None` is sent as null. No style can write that, so only a param with a media type has it. */
export function isNullableParam(param: Param, scope: Scope): boolean {
  return isJson(essenceOf(param.mediaType ?? '')) && scope.wire.types.admitsNull(param.shape)
}

export function isNullableBody({ contents }: Body, scope: Scope): boolean {
  return contents.some(({ encoding, shape }) => encoding === 'json' && scope.wire.types.admitsNull(shape))
}

export function signatureOf(name: string, operation: Operation, keys: ReadonlyMap<Param, string>, scope: Scope): string {
  const { params, body } = operation
  const own = params.map((param) => ({
    required: param.required,
    code: argument(
      keys.get(param)!,
      scope.wire.types.argument(param.shape),
      param.required,
      isNullableParam(param, scope),
      scope,
    ),
  }))
  const all = [
    'self',
    '*',
    ...own.filter(({ required }) => required).map(({ code }) => code),
    ...(body ? bodyArguments(body, scope) : []),
    ...own.filter(({ required }) => !required).map(({ code }) => code),
    `call_options: ${runtime(scope, 'CallOptions')} | None = None`,
  ]
  const result = `) -> ${generic(runtime(scope, 'Call'), [resultOf(operation, scope)])}`
  const line = `(${all.join(', ')}${result}`
  if (`    def ${name}${line}:`.length <= WIDTH && !line.includes('\n')) return line
  return `(\n${all.map((one) => `    ${indent(one)},\n`).join('')}${result}`
}

/** Where `None` is null, something else has to stand for a value that is left out. */
function argument(key: string, members: readonly string[], required: boolean, isNullable: boolean, scope: Scope): string {
  if (required) return `${key}: ${unionCode(distinct(members))}`
  const absent = takesAnything(members) ? [] : [isNullable ? runtime(scope, 'Absent') : 'None']
  return `${key}: ${unionCode(distinct([...members, ...absent]))} = ${isNullable ? runtime(scope, 'ABSENT') : 'None'}`
}

function bodyArguments(body: Body, scope: Scope): string[] {
  const { contents, required } = body
  const members = sent(contents, scope)
  const own = argument('body', members, required, isNullableBody(body, scope), scope)
  if (contents.length === 1) return [own]
  const names = [...new Set(contents.map(({ mediaType }) => stringLiteral(mediaType)))]
  const type = contents.some(({ mediaType }) => isRange(essenceOf(mediaType)))
    ? scope.imports.builtin('str')
    : bracketed(`${scope.imports.from('typing', 'Literal')}[`, names, ']')
  return [own, `content_type: ${type} = ${names[0]}`]
}

function sent(contents: readonly Content[], { imports, wire }: Scope): string[] {
  const iterables = ({ shape }: Content): string[] =>
    ['Iterable', 'AsyncIterable'].map((name) => generic(imports.from('collections.abc', name), [wire.types.argument(shape)]))
  const values = valuesOf(contents)
  const members = values ? wire.types.argument(values) : []
  if (takesAnything(members)) return members
  const hasBytes = contents.some(({ encoding }) => encoding === 'bytes')
  return [
    ...members,
    ...(hasBytes ? [imports.own('_runtime.shared.upload', 'FileContent')] : []),
    ...contents.filter(isStream).flatMap(iterables),
  ]
}

function resultOf({ responses }: Operation, scope: Scope): string[] {
  const successes = responses.filter(({ isSuccess }) => isSuccess)
  const contents = successes.flatMap((response) => response.contents)
  const values = valuesOf(contents)
  return distinct([
    ...(values ? scope.wire.types.members(values) : []),
    ...contents.filter((content) => !isValue(content)).flatMap((one) => scope.wire.received(one, () => runtime(scope, 'Stream'))),
    ...(contents.length === 0 || successes.some((response) => response.contents.length === 0) ? ['None'] : []),
  ])
}

const takesAnything = ([first]: readonly string[]): boolean => first === 'object' || first === 'builtins.object'

const isValue = (content: Content): boolean => content.encoding !== 'bytes' && !isStream(content)

/** One shape for all the payloads that are neither bytes nor a stream. */
function valuesOf(contents: readonly Content[]): Shape | undefined {
  const variants = contents.filter(isValue).map(({ shape }) => ({ shape }))
  return variants.length > 1 ? { kind: 'union', variants } : variants[0]?.shape
}

/** Each member once, and `None` last. */
function distinct(members: readonly string[]): string[] {
  const all = new Set(members)
  return all.delete('None') ? [...all, 'None'] : [...all]
}
