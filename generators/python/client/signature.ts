// What the method of an operation takes and gives.
import { isRange, essenceOf } from '../../plan/media-types.ts'
import { isStream, type Body, type Content, type Operation, type Param, type Plan } from '../../plan/plan.ts'
import type { Shape } from '../../plan/shape.ts'
import { behind } from '../../plan/walk.ts'
import type { Imports } from '../imports.ts'
import { bracketed, indent, stringLiteral, unionCode } from '../text.ts'
import type { Wire } from '../wire.ts'

/** What prints into the file of one group. */
export interface Scope {
  readonly imports: Imports
  readonly wire: Wire
  readonly models: Plan['models']
}

/** A signature that is longer gets a line for each argument. */
const WIDTH = 88

export const runtime = ({ imports }: Scope, name: string): string => imports.own('_runtime.client', name)

function takesNull(shape: Shape, { models }: Scope): boolean {
  const own = behind(shape, models)
  return Boolean(shape.nullable) || own.kind === 'any' || own.kind === 'null'
}

/** Whether `None` is sent as null. No style can write that, so only a param with a media type has it. */
export function isNullableParam(param: Param, scope: Scope): boolean {
  return param.mediaType !== undefined && param.mediaType.includes('json') && takesNull(param.shape, scope)
}

export function isNullableBody({ contents }: Body, scope: Scope): boolean {
  return contents.some(({ encoding, shape }) => encoding === 'json' && takesNull(shape, scope))
}

export function signatureOf(name: string, operation: Operation, keys: ReadonlyMap<Param, string>, scope: Scope): string {
  const { params, body } = operation
  const own = params.map((param) => ({
    ...param,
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
  const result = `) -> ${subscript(runtime(scope, 'Call'), resultOf(operation, scope))}`
  const line = `(${all.join(', ')}${result}`
  if (`    def ${name}${line}:`.length <= WIDTH && !line.includes('\n')) return line
  return `(\n${all.map((one) => `    ${indent(one)},\n`).join('')}${result}`
}

/** Where `None` is null, something else has to stand for a value that is left out. */
function argument(key: string, members: readonly string[], required: boolean, isNullable: boolean, scope: Scope): string {
  if (required) return `${key}: ${unionCode(merged(members, true))}`
  const [type, value] = isNullable ? [runtime(scope, 'Absent'), runtime(scope, 'ABSENT')] : ['None', 'None']
  return `${key}: ${unionCode(merged([...members, type], true))} = ${value}`
}

function bodyArguments(body: Body, scope: Scope): string[] {
  const { contents, required } = body
  const members = contents.flatMap((content) => sent(content, scope))
  const own = argument('body', members, required, isNullableBody(body, scope), scope)
  if (contents.length === 1) return [own]
  const names = [...new Set(contents.map(({ mediaType }) => stringLiteral(mediaType)))]
  const type = contents.some(({ mediaType }) => isRange(essenceOf(mediaType)))
    ? scope.imports.builtin('str')
    : bracketed(`${scope.imports.from('typing', 'Literal')}[`, names, ']')
  return [own, `content_type: ${type} = ${names[0]}`]
}

function sent(content: Content, { imports, wire }: Scope): string[] {
  if (content.encoding === 'bytes') return [imports.own('_runtime.shared.upload', 'FileContent')]
  const members = wire.types.argument(content.shape)
  if (!isStream(content)) return members
  return ['Iterable', 'AsyncIterable'].map((name) => subscript(imports.from('collections.abc', name), members))
}

function resultOf({ responses }: Operation, scope: Scope): string[] {
  const received = (content: Content): string[] => scope.wire.received(content, () => runtime(scope, 'Stream'))
  const members = responses
    .filter(({ isSuccess }) => isSuccess)
    .flatMap(({ contents }) => (contents.length === 0 ? ['None'] : contents.flatMap(received)))
  return members.length === 0 ? ['None'] : merged(members, false)
}

function subscript(generic: string, members: readonly string[]): string {
  const type = unionCode(members)
  return members.length > 1 && type.startsWith('(\n') ? `${generic}[${type.slice(1, -1)}]` : `${generic}[${type}]`
}

/** The members of several unions as those of one: each once, one `Literal`, and `None` last. An argument's `float` takes an `int`. */
function merged(members: readonly string[], isArgument: boolean): string[] {
  if (members.length === 1) return [...members]
  const all = new Set(members)
  for (const prefix of isArgument ? ['', 'builtins.'] : [])
    if (all.has('float') || all.has('builtins.float')) all.delete(`${prefix}int`)
  const hasNone = all.delete('None')
  const literals = [...all].filter((member) => member.startsWith('Literal['))
  if (literals.length > 1) {
    for (const literal of literals) all.delete(literal)
    const values = literals.map((literal) => literal.slice('Literal['.length, -1).trim().replace(/,$/, ''))
    all.add(bracketed('Literal[', values, ']'))
  }
  return hasNone ? [...all, 'None'] : [...all]
}
