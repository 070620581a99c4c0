// An operation as the runtime needs it: see runtime/shared/operation.ts. What is usual there is left out here.
import { isList, isMap, type Json } from '../../lib/json/json.ts'
import type { SecurityScheme } from '../../lib/ast/resolved.ts'
import { acceptOf } from '../plan/accept.ts'
import type { Content, Operation, Param, Server, Styled } from '../plan/plan.ts'
import { statusOf } from '../plan/samples.ts'
import { textTypeOf } from '../plan/text-type.ts'
import { textTypeOfContent, unusualStyle, wireScheme } from '../plan/wire.ts'
import type { Printer } from './printer.ts'
import { listCode, objectCode, recordCode, stringLiteral, valueCode } from './text.ts'

type Entries = (readonly [key: string, code: string | undefined])[]

const literal = (text: string | undefined): string | undefined => (text === undefined ? undefined : stringLiteral(text))
const flag = (isSet: boolean | undefined): string | undefined => (isSet ? 'true' : undefined)
const unlessEmpty = (items: readonly string[]): string | undefined => (items.length > 0 ? listCode(items) : undefined)

export function wireOf(operation: Operation, name: string, keys: ReadonlyMap<Param, string>, printer: Printer): string {
  const { method, path, params, body, responses, security } = operation
  const isServer = printer.role === 'server'
  const requirements = security.map((schemes) => objectCode([...schemes].map(([scheme, scopes]) => [scheme, valueCode(scopes)])))
  return objectCode([
    ['name', isServer ? stringLiteral(name) : undefined],
    ['method', stringLiteral(method)],
    ['path', stringLiteral(path)],
    ['params', unlessEmpty(params.map((param) => paramCode(param, keys.get(param)!, isServer, printer)))],
    ['body', body && listCode(body.contents.map((content) => contentCode(content, isServer, printer)))],
    ['isBodyRequired', flag(isServer && body?.required)],
    [
      'responses',
      objectCode(
        responses.map(({ status, contents }) => [
          status,
          listCode(contents.map((content) => contentCode(content, !isServer, printer))),
        ]),
      ),
    ],
    ['security', unlessEmpty(requirements)],
    ...(isServer ? serverEntries(operation, printer) : clientEntries(operation)),
  ])
}

function clientEntries(operation: Operation): Entries {
  const accept = acceptOf(operation)
  return [
    ['accept', accept === '' || accept === 'application/json' ? undefined : stringLiteral(accept)],
    ['servers', operation.servers && serversCode(operation.servers)],
  ]
}

function serverEntries({ responses }: Operation, printer: Printer): Entries {
  const headers = responses.flatMap(({ status, headers: own }) => {
    const codes = own.map((header) => paramCode(header, header.name, false, printer))
    return codes.length > 0 ? [[status, listCode(codes)] as const] : []
  })
  return [
    ['status', String(statusOf(responses.find(({ isSuccess }) => isSuccess)?.status))],
    ['headers', headers.length > 0 ? objectCode(headers) : undefined],
  ]
}

/** `isChecked` is for what a server receives. That goes through a schema, and all else through a codec. */
function paramCode(param: Param, key: string, isChecked: boolean, { codecs, schemas, naming }: Printer): string {
  const { name, location, shape } = param
  const text = isChecked ? textTypeOf(shape, naming.models) : 'string'
  const own: Entries = isChecked
    ? [
        ['required', flag(param.required)],
        ['text', text === 'string' ? undefined : textTypeCode(text)],
        ['schema', schemas.code(shape, 's.')],
        ['default', param.default === undefined ? undefined : valueCode(param.default)],
      ]
    : [['codec', codecs.code(shape, 'c.')]]
  return objectCode([
    ['name', stringLiteral(name)],
    ['in', stringLiteral(location)],
    ['key', key === name ? undefined : stringLiteral(key)],
    ...styleEntries(unusualStyle(param)),
    ...own,
  ])
}

function styleEntries({ style, explode, allowReserved, mediaType }: Styled): Entries {
  return [
    ['style', literal(style)],
    ['explode', explode === undefined ? undefined : String(explode)],
    ['allowReserved', flag(allowReserved)],
    ['mediaType', literal(mediaType)],
  ]
}

function textTypeCode(type: Json): string {
  if (isList(type)) return listCode(type.map(textTypeCode))
  return isMap(type) ? recordCode([...type].map(([key, inner]) => [key, textTypeCode(inner)])) : valueCode(type)
}

function contentCode(content: Content, isRead: boolean, printer: Printer): string {
  const { mediaType, encoding, shape, parts } = content
  const text = textTypeOfContent(content, isRead, printer.naming.models)
  const isChecked = isRead && printer.role === 'server'
  return objectCode([
    ['type', mediaType === 'application/json' ? undefined : stringLiteral(mediaType)],
    ['as', encoding === 'json' ? undefined : stringLiteral(encoding)],
    ['text', text === undefined ? undefined : textTypeCode(text)],
    ['parts', parts && recordCode([...parts].map(([name, part]) => [name, objectCode(styleEntries(part))]))],
    isChecked ? ['schema', printer.schemas.code(shape, 's.')] : ['codec', printer.codecs.code(shape, 'c.')],
  ])
}

export function serversCode(servers: readonly Server[]): string {
  const code = ({ url, variables }: Server): string =>
    objectCode([
      ['url', stringLiteral(url)],
      [
        'variables',
        variables.size > 0 ? objectCode([...variables].map(([name, one]) => [name, stringLiteral(one.default)])) : undefined,
      ],
    ])
  return listCode(servers.map(code))
}

export function schemeCode(scheme: SecurityScheme): string {
  const { type, location, name } = wireScheme(scheme)
  return objectCode([
    ['type', stringLiteral(type)],
    ['in', literal(location)],
    ['name', literal(name)],
  ])
}
