// With `autoImplement`, a server has an answer for each operation and a client has a test.
import type { Group, Operation } from '../plan/plan.ts'
import { Exchanges } from '../plan/samples.ts'
import { trialOf } from '../plan/trials.ts'
import { keysOf } from './arguments.ts'
import type { GroupContext, TestContext } from './contexts.ts'
import { memberFor } from './groups.ts'
import { usesOf, type Printer } from './printer.ts'
import { indent, objectCode, stringLiteral, valueCode } from './text.ts'

export function samplesCode(groups: readonly Group[], { plan, warnAt }: Printer): string {
  const exchanges = new Exchanges(plan, warnAt)
  const sample = (operation: Operation): string => {
    const { status, content, data, headers } = exchanges.answer(operation)
    return objectCode([
      ['status', String(status)],
      ['type', content && stringLiteral(content.mediaType)],
      ['headers', headers.size > 0 ? valueCode(headers) : undefined],
      ['data', data === undefined ? undefined : valueCode(data)],
    ])
  }
  return objectCode(
    groups.map(({ name, operations }) => [
      memberFor(name),
      objectCode(operations.map((one) => [memberFor(one.name), sample(one)])),
    ]),
  )
}

export function testContexts(groups: readonly Group[], contexts: readonly GroupContext[], printer: Printer): TestContext[] {
  const exchanges = new Exchanges(printer.plan, printer.warnAt)
  return groups.map(({ operations }, index) => {
    const tests = operations.map((operation) => testOf(operation, exchanges, printer))
    return {
      file: contexts[index]!.file,
      factory: contexts[index]!.factory,
      tests,
      uses: usesOf(tests.map(({ schemas }) => schemas)),
    }
  })
}

function testOf(operation: Operation, exchanges: Exchanges, printer: Printer): TestContext['tests'][number] {
  const { params, body, answers, skip } = trialOf(operation, exchanges)
  const keys = keysOf(operation)
  const args = objectCode([
    ...[...params].map(([param, value]) => [keys.get(param)!, valueCode(value)] as const),
    ['body', body === undefined ? undefined : valueCode(body)],
  ])
  const schemas = answers.map(([status, shape]) => [status, printer.schemas.code(shape, 's.')] as const)
  const name = memberFor(operation.name)
  return {
    name,
    title: stringLiteral(`${name}: ${operation.method} ${operation.path}`),
    args: indent(args),
    schemas: indent(objectCode(schemas)),
    skip: skip && stringLiteral(skip),
  }
}
