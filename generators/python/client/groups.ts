// A file for each group of operations. Each method describes its call: see runtime/client/call.py.
import { groupBy } from '../../../lib/collections/collections.ts'
import { acceptOf } from '../../plan/accept.ts'
import type { Body, Group, Operation, Param, Response, Server } from '../../plan/plan.ts'
import { Imports } from '../imports.ts'
import { methodDoc } from '../method-doc.ts'
import type { Printer } from '../printer.ts'
import { callCode, dictCode, docstring, indent, listCode, stringLiteral } from '../text.ts'
import { securityCode, Wire } from '../wire.ts'
import type { GroupContext } from './contexts.ts'
import { classOf, fileOf, keyOf, keysOf, methodOf } from './names.ts'
import { isNullableBody, isNullableParam, runtime, signatureOf, type Scope } from './signature.ts'

type Keys = ReadonlyMap<Param, string>

export function groupContext(group: Group, { naming }: Printer): GroupContext {
  const imports = new Imports(1)
  const scope: Scope = { imports, wire: new Wire(naming, imports) }
  imports.from('__future__', 'annotations')
  for (const name of ['Group', 'Mode', 'operation']) runtime(scope, name)
  const methods = group.operations.map((one) => ({ operation: one, name: methodOf(one, group), keys: keysOf(one) }))
  // A method's name hides a built-in from the signatures of the class, and an argument's from the body of its method.
  const signatures = imports.within(
    methods.map(({ name }) => name),
    () => methods.map(({ operation, name, keys }) => signatureOf(name, operation, keys, scope)),
  )
  // Types that a docstring names need no import.
  const prose = new Wire(naming, new Imports(1))
  const operations = methods.map(({ operation, name, keys }, index) => ({
    name,
    deprecated: operation.doc.deprecated ? indent(deprecation(name, imports)) : '',
    signature: indent(signatures[index]!),
    doc: indent(methodDoc(operation, keys, errorLines(operation.responses, prose)), 2),
    call: indent(
      imports.within(keys.values(), () => callOf(operation, keys, scope)),
      2,
    ),
  }))
  const doc = indent(docstring(group.doc))
  const [file, type] = [fileOf(group), classOf(group)]
  const load = new Imports(0)
  load.own(`groups.${file}`, type)
  return { key: keyOf(group), file, type, load: indent(load.code(2), 2), doc, imports: imports.code(), operations }
}

/** The warning passes over the runtime, and names the line of the caller. */
function deprecation(name: string, imports: Imports): string {
  const message = stringLiteral(`The API has deprecated ${name}.`)
  return callCode(imports.from('typing_extensions', 'deprecated'), [message], [['stacklevel', '2']])
}

/** Python has no type for what a function raises, so the docstring says what the `data` of an error is. */
function errorLines(responses: readonly Response[], wire: Wire): string[] {
  const typeOf = ({ contents }: Response): string => {
    const members = new Set(contents.flatMap((content) => wire.received(content, () => 'Stream')))
    return [...members].join(' | ').replace(/\n */g, '')
  }
  const errors = responses.filter(({ isError, contents }) => isError && contents.length > 0)
  return [...groupBy(errors, typeOf)].map(([type, same]) => {
    const statuses = same.map(({ status }) => (status === 'default' ? 'any other status' : status))
    const all = statuses[0] === 'any other status' && !responses.some(({ status }) => /^[345]/.test(status))
    return `    ApiError: Its \`data\` is \`${type}\`${all ? '' : ` for ${statuses.join(', ')}`}.`
  })
}

function callOf(operation: Operation, keys: Keys, scope: Scope): string {
  const { method, path, params, body, responses, servers } = operation
  const paramCode = (param: Param): string =>
    scope.wire.param(param, [
      ['value', keys.get(param)!],
      ['nullable', isNullableParam(param, scope) ? 'True' : undefined],
    ])
  const contentsCode = ({ contents }: Response): string => listCode(contents.map((one) => scope.wire.content(one, true)))
  const accept = acceptOf(operation)
  return callCode(
    runtime(scope, 'Call'),
    [stringLiteral(method), stringLiteral(path)],
    [
      ['params', params.length > 0 ? listCode(params.map(paramCode)) : undefined],
      ['body', body && bodyCode(body, scope)],
      ['responses', dictCode(responses.map((response) => [response.status, contentsCode(response)]))],
      ['accept', accept === '' || accept === 'application/json' ? undefined : stringLiteral(accept)],
      ['security', securityCode(operation)],
      ['servers', servers && serversCode(servers, scope.imports)],
      ['options', 'call_options'],
    ],
  )
}

function bodyCode(body: Body, scope: Scope): string {
  const contents = listCode(body.contents.map((content) => scope.wire.content(content, false)))
  return callCode(
    runtime(scope, 'Body'),
    ['body', contents, ...(body.contents.length > 1 ? ['content_type'] : [])],
    [['nullable', isNullableBody(body, scope) ? 'True' : undefined]],
  )
}

export function serversCode(servers: readonly Server[], imports: Imports): string {
  const code = ({ url, variables }: Server): string => {
    const defaults = dictCode([...variables].map(([name, variable]) => [name, stringLiteral(variable.default)]))
    return callCode(imports.own('_runtime.client', 'Server'), [stringLiteral(url), ...(variables.size > 0 ? [defaults] : [])])
  }
  return listCode(servers.map(code))
}
