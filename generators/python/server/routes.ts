// An operation as the runtime needs it: see runtime/server/route.py. What is usual there is left out here.
import type { Operation, Param } from '../../plan/plan.ts'
import { statusOf } from '../../plan/samples.ts'
import type { Shape } from '../../plan/shape.ts'
import { textTypeOf } from '../../plan/text-type.ts'
import type { Imports } from '../imports.ts'
import { keywordsOf } from '../names.ts'
import type { Printer } from '../printer.ts'
import { schemaCode } from '../schemas/schemas.ts'
import { callCode, dictCode, listCode, stringLiteral, valueCode } from '../text.ts'
import { securityCode, Wire } from '../wire.ts'
import { methodOf } from './names.ts'

export function routeCode(operation: Operation, printer: Printer, imports: Imports): string {
  const { method, path, params } = operation
  const marked = params.filter(({ location, style }) => location === 'path' && (style === 'label' || style === 'matrix'))
  return callCode(
    imports.own('_runtime.server', 'Route'),
    [...[method, path, methodOf(operation)].map(stringLiteral), describer(operation, printer, imports)],
    [['styles', marked.length > 0 ? dictCode(marked.map(({ name, style }) => [name, stringLiteral(style!)])) : undefined]],
  )
}

function describer(operation: Operation, printer: Printer, imports: Imports): string {
  const { params, body, responses } = operation
  const wire = new Wire(printer.naming, imports)
  const keys = keywordsOf(operation)
  const schema = (shape: Shape): readonly [string, string | undefined] => {
    const code = schemaCode(shape, printer)
    return ['schema', code === 'True' ? undefined : code]
  }
  const paramCode = (param: Param): string => {
    const text = textTypeOf(param.shape, printer.plan.models)
    return wire.param(param, [
      ['key', keys.get(param) === param.name ? undefined : stringLiteral(keys.get(param)!)],
      ['required', param.required ? 'True' : undefined],
      ['text', text === 'string' ? undefined : wire.textType(text)],
      schema(param.shape),
      ['default', param.default === undefined || param.default === null ? undefined : valueCode(param.default)],
    ])
  }
  const main = statusOf(responses.find(({ isSuccess }) => isSuccess)?.status)
  const contents = responses.map((one) => [one.status, listCode(one.contents.map((each) => wire.content(each, false)))] as const)
  const headers = responses
    .filter((one) => one.headers.length > 0)
    .map((one) => [one.status, listCode(one.headers.map((header) => wire.param(header)))] as const)
  const code = callCode(
    imports.own('_runtime.server', 'Operation'),
    [],
    [
      ['params', params.length > 0 ? listCode(params.map(paramCode)) : undefined],
      ['body', body && listCode(body.contents.map((content) => wire.content(content, true, [schema(content.shape)])))],
      ['is_body_required', body?.required ? 'True' : undefined],
      ['status', main === 200 ? undefined : String(main)],
      ['responses', dictCode(contents.length > 0 ? contents : [[String(main), '[]']])],
      ['headers', headers.length > 0 ? dictCode(headers) : undefined],
      ['security', securityCode(operation)],
    ],
  )
  return `lambda: ${code}`
}
