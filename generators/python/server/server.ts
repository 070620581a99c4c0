// The files of a server.
import { jsonText } from '../../../lib/json/one-line.ts'
import { explorerPage } from '../../explorer-page.ts'
import { Exchanges } from '../../plan/samples.ts'
import { Imports, inExportOrder } from '../imports.ts'
import { packageContext } from '../package.ts'
import type { File, Printer } from '../printer.ts'
import { schemasFile } from '../schemas/schemas.ts'
import { bracketed, callCode, dictCode, indent, listCode, stringLiteral } from '../text.ts'
import { Wire } from '../wire.ts'
import type { ExampleContext, ServerContext, ServiceContext } from './contexts.ts'
import { namesOf } from './names.ts'
import { serviceContext } from './services.ts'
import { Signatures } from './signature.ts'

/** What the package exports of its runtime. */
const RUNTIME = `
  Answer AppOptions Authenticate BodyStream Context Credential File FileContent Reply Stream
  current_context get_authenticate reply`
  .trim()
  .split(/\s+/)

export function serverFiles(printer: Printer): File[] {
  const { plan, settings, folder, render } = printer
  const exchanges = settings.autoImplement ? new Exchanges(plan, printer.warnAt) : undefined
  const groups = plan.groups.map((group) => serviceContext(group, printer, exchanges))
  const whole = serverContext(groups, printer)
  const stems = { '__init__.py': 'init', 'services/__init__.py': 'services', ...(exchanges && { '__main__.py': 'main' }) }
  return [
    ['README.md', render('readme', whole)],
    ...Object.entries(stems).map(([path, stem]): File => [`${folder}/${path}`, render(stem, whole)]),
    ...groups.map((group): File => [`${folder}/services/${group.file}.py`, render('service', group)]),
    schemasFile(printer),
    [`${folder}/openapi.json`, `${jsonText(printer.description())}\n`],
    [`${folder}/explorer.html`, explorerPage(printer.assets('explorer'))],
  ]
}

function serverContext(groups: readonly ServiceContext[], printer: Printer): ServerContext {
  const { plan, naming, settings } = printer
  const imports = new Imports(0)
  imports.from('fastapi', 'FastAPI')
  imports.from('typing_extensions', 'Unpack')
  for (const name of RUNTIME) imports.own('_runtime.server', name)
  for (const { file, type, routes } of groups) for (const name of [type, routes]) imports.own(`services.${file}`, name)
  const wire = new Wire(naming, imports)
  const schemes = [...plan.schemes].map(([name, scheme]) => [name, wire.scheme(scheme)] as const)
  const api = callCode(
    imports.own('_runtime.server', 'Api'),
    ['__name__', imports.own('_schemas', 'SCHEMAS')],
    [
      ['schemes', schemes.length > 0 ? dictCode(schemes) : undefined],
      ['is_mock', settings.autoImplement ? 'True' : undefined],
    ],
  )
  const exported = [...RUNTIME, 'configure', 'create_app', ...groups.flatMap(({ type, router }) => [type, router])]
  const services = groups.map(({ type, key }) => `${type}: ${key}`)
  return {
    ...packageContext(printer),
    imports: imports.code(),
    exports: listCode(inExportOrder(exported).map(stringLiteral)),
    api,
    services: indent(bracketed('{', services, '}'), 2),
    groups,
    example: exampleOf(printer),
  }
}

function exampleOf({ plan, naming, module }: Printer): ExampleContext | undefined {
  const [group] = plan.groups
  if (!group) return undefined
  const { key, type, router } = namesOf(group)
  const imports = new Imports(module)
  for (const name of [type, 'create_app']) imports.own('', name)
  const signature = indent(new Signatures(naming, imports, '').example(group.operations[0]!))
  return { key, type, router, signature, imports: imports.code() }
}
