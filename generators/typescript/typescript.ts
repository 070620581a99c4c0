import { jsonText } from '../../lib/json/one-line.ts'
import { explorerPage } from '../explorer-page.ts'
import type { Job, Language } from '../language.ts'
import type { Group } from '../plan/plan.ts'
import { samplesCode, testContexts } from './auto-implement.ts'
import type { ConstantContext, PackageContext } from './contexts.ts'
import { groupContext, possibleGroups } from './groups.ts'
import { printModels } from './models.ts'
import { splitClass } from './names.ts'
import { packageContext } from './package.ts'
import { printerFor, type Printer } from './printer.ts'
import { stringLiteral } from './text.ts'

type File = readonly [path: string, text: string]

export const typescript: Language = {
  name: 'typescript',
  aliases: ['type-script'],
  faultOfClass: (text) =>
    splitClass(text) ? undefined : 'Write the module and the name of its export, as in "../money.js#Money".',
  print,
}

function print(job: Job): Map<string, string> {
  const printer = printerFor(job)
  const { role, render } = job
  const groups = possibleGroups(printer)
  const whole = packageContext(
    groups.map((group) => groupContext(group, printer)),
    printer,
  )
  const stems = {
    'index.ts': 'index',
    'api.ts': 'api',
    'package.json': 'package',
    'tsconfig.json': 'tsconfig',
    'README.md': 'readme',
    ...(!whole.importsOutside && { 'build.js': 'build' }),
  }
  return new Map([
    ...Object.entries(stems).map(([path, stem]): File => [path, render(stem, whole)]),
    ...printModels(printer),
    ...whole.groups.map((group): File => [`groups/${group.file}.ts`, render('group', group)]),
    ...(role === 'client' ? clientFiles(groups, whole, printer) : serverFiles(groups, whole, printer)),
    ...runtimeFiles(job),
  ])
}

function clientFiles(groups: readonly Group[], whole: PackageContext, printer: Printer): File[] {
  const tests = whole.autoImplement ? testContexts(groups, whole.groups, printer) : []
  return tests.map((context) => [`test/${context.file}.test.ts`, printer.render('test', context)])
}

function serverFiles(groups: readonly Group[], whole: PackageContext, printer: Printer): File[] {
  const constant = (name: string, type: string, code: string): File => {
    const context: ConstantContext = { name: name.toUpperCase(), type, code, isSamples: name === 'samples' }
    return [`${name}.ts`, printer.render('constant', context)]
  }
  const files = [
    constant('description', 'string', stringLiteral(jsonText(printer.description()))),
    constant('explorer', 'string', stringLiteral(explorerPage(printer.assets('explorer')))),
  ]
  if (!whole.autoImplement) return files
  return [
    ...files,
    constant('samples', 'Record<string, Record<string, Sample>>', samplesCode(groups, printer)),
    ['main.ts', printer.render('main', whole)],
  ]
}

function runtimeFiles({ assets, role, settings }: Job): File[] {
  const isWanted = (path: string): boolean =>
    ['shared', 'checks', role].includes(path.split('/', 1)[0]!) && (settings.autoImplement || !path.endsWith('/trial.ts'))
  return [...assets('typescript/runtime')].filter(([path]) => isWanted(path)).map(([path, text]) => [`runtime/${path}`, text])
}
