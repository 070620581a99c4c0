// A file for each group of operations, with its service and its routes.
import type { Group, Operation } from '../../plan/plan.ts'
import type { Exchanges } from '../../plan/samples.ts'
import { Imports } from '../imports.ts'
import { methodDoc } from '../method-doc.ts'
import { keywordsOf } from '../names.ts'
import type { Printer } from '../printer.ts'
import { callCode, docstring, indent, stringLiteral, valueCode } from '../text.ts'
import type { MethodContext, ServiceContext } from './contexts.ts'
import { methodOf, namesOf } from './names.ts'
import { routeCode } from './routes.ts'
import { Signatures } from './signature.ts'

/** `exchanges` is there with `autoImplement`. */
export function serviceContext(group: Group, printer: Printer, exchanges: Exchanges | undefined): ServiceContext {
  const imports = new Imports(1)
  imports.from('__future__', 'annotations')
  if (!exchanges) imports.from('typing', 'Protocol')
  const signatures = new Signatures(printer.naming, imports, '_runtime.server')
  // A method's name hides a built-in from the signatures of the class.
  const declared = imports.within(group.operations.map(methodOf), () => group.operations.map((one) => signatures.declared(one)))
  const operations = group.operations.map((operation, index): MethodContext => ({
    name: methodOf(operation),
    decorators: decoratorsOf(operation, exchanges !== undefined, imports),
    signature: indent(declared[index]!),
    doc: indent(methodDoc(operation, keywordsOf(operation)), 2),
    sample: exchanges ? indent(sampleCode(operation, exchanges, imports), 2) : '',
    route: indent(routeCode(operation, printer, imports)),
  }))
  const doc = indent(docstring(group.doc))
  return { ...namesOf(group), doc, imports: imports.code(), autoImplement: exchanges !== undefined, operations }
}

/** The mark is for type checkers. With no category, it gives no warning when the server calls a mock's method. */
function decoratorsOf({ doc }: Operation, isMock: boolean, imports: Imports): string[] {
  const mark = doc.deprecated
    ? [`${imports.from('typing_extensions', 'deprecated')}("The API has deprecated it.", category=None)`]
    : []
  return isMock ? mark : [imports.from('abc', 'abstractmethod'), ...mark]
}

function sampleCode(operation: Operation, exchanges: Exchanges, imports: Imports): string {
  const { status, content, data, headers } = exchanges.answer(operation)
  const isHidden = [...keywordsOf(operation).values()].includes('sample')
  const hasChoice = operation.responses.some(({ contents }) => contents[0] === content && contents.length > 1)
  return callCode(
    imports.own('_runtime.server', 'sample', isHidden ? '_sample' : 'sample'),
    [String(status), ...(data === undefined ? [] : [valueCode(data)])],
    [
      ['headers', headers.size > 0 ? valueCode(headers) : undefined],
      ['content_type', content && hasChoice ? stringLiteral(content.mediaType) : undefined],
    ],
  )
}
