// A file for each group of operations: its client, or its service and routes.
import { problem } from '../../lib/diagnostics/catalogue.ts'
import { camelName, fileStem } from '../plan/names.ts'
import type { Group, Operation, Response } from '../plan/plan.ts'
import { argumentsOf, keysOf } from './arguments.ts'
import type { GroupContext, OperationContext } from './contexts.ts'
import { usesOf, type Printer } from './printer.ts'
import { docComment, indent, propertyKey, unionCode, WIDTH } from './text.ts'
import { spaced } from './types.ts'
import { wireOf } from './wire.ts'

/** The Fetch standard, which Hono builds on too, has no requests with these methods. */
const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK']

/** The groups without what `fetch` cannot do. */
export function possibleGroups({ plan, warnAt }: Printer): Group[] {
  const possible = (operation: Operation): Operation[] => {
    const { method, path, body, source } = operation
    const isForbidden = FORBIDDEN_METHODS.includes(method.toUpperCase())
    if (isForbidden)
      warnAt(problem('operation-left-out', 'operation', `${method} ${path}`, 'fetch allows no such method'), source)
    if (isForbidden || !body || (method !== 'GET' && method !== 'HEAD')) return isForbidden ? [] : [operation]
    const isEmpty = body.contents.every(({ shape }) => shape.kind === 'map' && shape.rest.kind === 'never' && !shape.patterns)
    if (!isEmpty)
      warnAt(problem('left-out', 'request body of', `${method} ${path}`, 'fetch allows none with this method'), source)
    return [{ ...operation, body: undefined }]
  }
  return plan.groups
    .map((group) => ({ ...group, operations: group.operations.flatMap(possible) }))
    .filter(({ operations }) => operations.length > 0)
}

/** An object with `then` would be taken for a promise, and a class can have no method `constructor`. */
export function memberFor(name: string): string {
  const member = camelName(name)
  return member === 'then' || member === 'constructor' ? `${member}_` : member
}

export function groupContext({ name, doc, operations }: Group, printer: Printer): GroupContext {
  const { naming, role } = printer
  const own = name || 'Untagged'
  const [type, factory] =
    role === 'client' ? [`${own}Client`, `create${own}Client`] : [`${own}Service`, `${camelName(own)}Routes`]
  const names = { type: naming.take(type, 'Type'), factory: naming.take(factory, 'Group') }
  const code: string[] = []
  const contexts = operations.map((operation) => operationContext(operation, code, printer))
  const uses = { ...usesOf(code), noArgs: contexts.some(({ args }) => args === '') }
  return {
    key: memberFor(name),
    file: name === '' ? '_untagged' : fileStem(name),
    ...names,
    doc: docComment(doc),
    operations: contexts,
    uses,
  }
}

/** `code` takes all that is printed and is no comment. */
function operationContext(operation: Operation, code: string[], printer: Printer): OperationContext {
  const { method, path, doc, responses } = operation
  const name = memberFor(operation.name)
  const keys = keysOf(operation)
  const args = argumentsOf(operation, keys, printer)
  const [successes, errors] = [responses.filter(({ isSuccess }) => isSuccess), responses.filter(({ isError }) => isError)]
  const byStatus = (some: readonly Response[]): string => mapType(some.map((one) => [one.status, dataType(one, printer)]))
  const type =
    printer.role === 'client'
      ? applied('Method', [args?.type ?? 'NoArgs', byStatus(successes), ...(errors.length > 0 ? [byStatus(errors)] : [])])
      : applied('Handler', [
          args?.type ?? 'NoArgs',
          successes[0] ? dataType(successes[0], printer) : responses.length > 0 ? 'never' : 'void',
          byStatus(responses),
        ])
  const wire = wireOf(operation, name, keys, printer)
  code.push(...(args?.code ?? []), type, wire)
  const comment = docComment({ ...doc, text: [doc.text?.trim(), `\`${method} ${path}\``].filter(Boolean).join('\n\n') })
  return {
    name: name === 'new' ? "'new'" : name,
    doc: `${indent(comment)}  `,
    args: args?.declaration ?? '',
    type: indent(type),
    wire: indent(printer.role === 'client' ? indent(wire) : wire),
  }
}

function dataType({ contents }: Response, { types }: Printer): string {
  const members = new Set(contents.flatMap((content) => types.ofContent(content)))
  return members.size === 0 ? 'void' : members.has('unknown') ? 'unknown' : unionCode([...members])
}

function mapType(entries: readonly (readonly [status: string, type: string])[]): string {
  const members = entries.map(([status, type]) => `${propertyKey(status)}:${spaced(type)}`)
  const line = `{ ${members.join('; ')} }`
  if (members.length === 0) return '{}'
  return line.length <= WIDTH - 8 && !line.includes('\n')
    ? line
    : `{\n${members.map((member) => `  ${indent(member)}\n`).join('')}}`
}

function applied(generic: string, args: readonly string[]): string {
  const line = `${generic}<${args.join(', ')}>`
  const own = (arg: string): string => (arg.startsWith('\n') ? arg : `\n  ${indent(arg)}`)
  return line.length <= WIDTH - 24 && !line.includes('\n') ? line : `${generic}<${args.map(own).join(',')}\n>`
}
