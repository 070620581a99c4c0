import type { Job, Language } from '../language.ts'
import { clientFiles } from './client/client.ts'
import { modelFiles } from './models/models.ts'
import { faultOfModule } from './module-name.ts'
import { splitClass } from './names.ts'
import { packageContext } from './package.ts'
import { printerFor, type File, type Printer } from './printer.ts'
import { serverFiles } from './server/server.ts'

export const python: Language = {
  name: 'python',
  aliases: [],
  faultOfClass: (text) => (splitClass(text) ? undefined : 'Write the module and the class, as in "shop.money.Money".'),
  faultOfModule,
  print,
}

function print(job: Job): Map<string, string> {
  const printer = printerFor(job)
  return new Map([
    ['pyproject.toml', job.render('pyproject', { ...packageContext(printer), isClient: job.role === 'client' })],
    [`${printer.folder}/py.typed`, ''],
    ...modelFiles(printer),
    ...(job.role === 'client' ? clientFiles(printer) : serverFiles(printer)),
    ...runtimeFiles(printer),
  ])
}

/** A client's tests judge answers with the checks of a server. */
function runtimeFiles({ assets, role, settings, folder }: Printer): File[] {
  const parts = ['__init__.py', 'shared', 'models', role, ...(role === 'server' || settings.autoImplement ? ['checks'] : [])]
  const isWanted = (path: string): boolean =>
    parts.includes(path.split('/', 1)[0]!) && (settings.autoImplement || !path.endsWith('/trial.py'))
  return [...assets('python/runtime')]
    .filter(([path]) => isWanted(path))
    .map(([path, text]) => [`${folder}/_runtime/${path}`, text])
}
