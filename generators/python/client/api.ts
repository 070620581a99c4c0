// What all the operations of a client share: the servers and the security schemes, and the types of the options for them.
import { serverVariables } from '../../plan/servers.ts'
import { wireScheme } from '../../plan/wire.ts'
import { Imports } from '../imports.ts'
import type { Printer } from '../printer.ts'
import { bracketed, callCode, dictCode, stringLiteral, type Entries } from '../text.ts'
import { Wire } from '../wire.ts'
import type { ApiContext } from './contexts.ts'
import { serversCode } from './groups.ts'

export function apiContext({ plan, naming }: Printer): ApiContext {
  const { servers, schemes } = plan
  const imports = new Imports(0)
  const wire = new Wire(naming, imports)
  const runtime = (name: string): string => imports.own('_runtime.client', name)
  // The keys are the description's own, which a class could not have.
  const typedDict = (name: string, entries: Entries): string =>
    callCode(imports.from('typing', 'TypedDict'), [stringLiteral(name), dictCode(entries)], [['total', 'False']])

  const api = callCode(
    runtime('Api'),
    [],
    [
      ['servers', servers.length > 0 ? serversCode(servers, imports) : undefined],
      ['schemes', schemes.size > 0 ? dictCode([...schemes].map(([name, scheme]) => [name, wire.scheme(scheme)])) : undefined],
    ],
  )
  const credentials = [...schemes].map(([name, scheme]) => {
    const { type } = wireScheme(scheme)
    return [name, type === 'mutualTLS' ? undefined : runtime(type === 'basic' ? 'BasicAuth' : 'Secret')] as const
  })
  const choices = [...serverVariables(plan)].map(
    ([name, values]) =>
      [name, values ? bracketed(`${imports.from('typing', 'Literal')}[`, values.map(stringLiteral), ']') : 'str'] as const,
  )
  const [auth, variables] = [typedDict('Auth', credentials), typedDict('Variables', choices)]
  return { api, auth, variables, imports: imports.code() }
}
