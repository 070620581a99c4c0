// The files of a client.
import type { Group } from '../../plan/plan.ts'
import { Imports } from '../imports.ts'
import { packageContext } from '../package.ts'
import type { File, Printer } from '../printer.ts'
import { indent } from '../text.ts'
import { apiContext } from './api.ts'
import type { ClientContext } from './contexts.ts'
import { groupContext } from './groups.ts'
import { keyOf, keysOf, methodOf } from './names.ts'
import { testFiles } from './tests.ts'

export function clientFiles(printer: Printer): File[] {
  const { plan, folder, render } = printer
  const all = plan.groups.map((group) => groupContext(group, printer))
  const groups = all.filter(({ key }) => key !== '')
  const imports = new Imports(0)
  for (const { file, type } of groups) imports.own(`groups.${file}`, type)
  const context: ClientContext = {
    ...packageContext(printer),
    groups,
    groupImports: indent(imports.code(1)),
    untagged: all.find(({ key }) => key === ''),
    example: plan.groups[0] && exampleOf(plan.groups[0]),
    hasAuth: [...plan.schemes.values()].some(({ type }) => type !== 'mutualTLS'),
  }
  return [
    ['README.md', render('readme', context)],
    [`${folder}/__init__.py`, render('init', context)],
    [`${folder}/_api.py`, render('api', apiContext(printer))],
    [`${folder}/_client.py`, render('client', context)],
    [`${folder}/groups/__init__.py`, render('groups', context)],
    ...all.map((group): File => [`${folder}/groups/${group.file}.py`, render('group', group)]),
    ...(context.autoImplement ? testFiles(context, printer) : []),
  ]
}

function exampleOf(group: Group): ClientContext['example'] {
  const operation = group.operations[0]!
  const required = [...keysOf(operation)].filter(([param]) => param.required).map(([, key]) => key)
  return {
    call: [keyOf(group), methodOf(operation, group)].filter(Boolean).join('.'),
    args: [...required, ...(operation.body?.required ? ['body'] : [])].map((key) => `${key}=...`).join(', '),
  }
}
