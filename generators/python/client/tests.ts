// With `autoImplement`, a client has a test for each operation.
import type { Group } from '../../plan/plan.ts'
import { Exchanges } from '../../plan/samples.ts'
import { trialOf } from '../../plan/trials.ts'
import { Imports } from '../imports.ts'
import type { File, Printer } from '../printer.ts'
import { schemaCode, schemasFile } from '../schemas/schemas.ts'
import { callCode, dictCode, indent, stringLiteral, valueCode } from '../text.ts'
import type { ClientContext, TestContext } from './contexts.ts'
import { classOf, fileOf, keysOf, methodOf } from './names.ts'

export function testFiles(context: ClientContext, printer: Printer): File[] {
  const { plan, render, warnAt } = printer
  const exchanges = new Exchanges(plan, warnAt)
  const tests = plan.groups.map((group): File => [
    `tests/test_${fileOf(group)}.py`,
    render('test', testContext(group, exchanges, printer)),
  ])
  const imports = new Imports(printer.module)
  for (const module of ['os', 'pytest']) imports.module(module)
  imports.from('collections.abc', 'Iterator')
  imports.own('_api', 'API')
  imports.own('_runtime.client.trial', 'Trial')
  imports.own('_schemas', 'SCHEMAS')
  return [
    ['tests/__init__.py', render('tests', context)],
    ['tests/conftest.py', render('conftest', { ...context, imports: imports.code() })],
    ...tests,
    schemasFile(printer),
  ]
}

function testContext(group: Group, exchanges: Exchanges, printer: Printer): TestContext {
  const imports = new Imports(printer.module)
  imports.own('_runtime.client.trial', 'Trial')
  // pytest would take a class whose name starts with `Test` for one of its own.
  const type = imports.own(`groups.${fileOf(group)}`, classOf(group), classOf(group).replace(/^Test.*/, 'Operations'))
  const tests = group.operations.map((operation) => {
    const { params, body, answers, skip } = trialOf(operation, exchanges)
    const [name, keys] = [methodOf(operation, group), keysOf(operation)]
    const args = dictCode([
      ...[...params].map(([param, value]) => [keys.get(param)!, valueCode(value)] as const),
      ['body', body === undefined ? undefined : valueCode(body)],
    ])
    const schemas = dictCode(answers.map(([status, shape]) => [status, schemaCode(shape, printer)]))
    const named = [
      ['args', args === '{}' ? undefined : args],
      ['schemas', schemas === '{}' ? undefined : schemas],
    ] as const
    if (skip !== undefined) imports.module('pytest')
    return { name, check: indent(callCode('trial.check', [`${type}.${name}`], named)), skip: skip ? stringLiteral(skip) : '' }
  })
  return { imports: imports.code(), tests }
}
