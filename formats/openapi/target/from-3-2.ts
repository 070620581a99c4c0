// What 3.2 adds to 3.1: https://spec.openapis.org/oas/v3.2.0
import { isMap, mapAt, valueAt, type Fields, type Json } from '../../../lib/json/json.ts'
import { warnOfResponseEncodings } from './bodies.ts'
import { nameSchemeUris } from './security.ts'
import { shelveEntries, shelveParams } from './shelves.ts'
import { inside, shelve, shelveAll, shelving, take, warnOfLoss, type Changes, type Step } from './step.ts'

const QUERYSTRING = 'a param with "in: querystring"'

function isQuerystring(param: Json | undefined): boolean {
  return valueAt(param, ['in']) === 'querystring'
}

export const FROM_3_2: Changes = {
  server: shelving('name'),
  tag: shelving('summary', 'parent', 'kind'),
  encoding: shelving('encoding', 'prefixEncoding', 'itemEncoding'),
  components: (step) => shelveEntries(step, 'parameters', QUERYSTRING, isQuerystring),
  document(step) {
    shelveAll(step, '$self')
    nameSchemeUris(step)
  },
  operation: lowerExchange,
  trait: lowerExchange,
  response(step) {
    shelveAll(step, 'summary')
    warnOfResponseEncodings(step)
  },
  pathItem(step) {
    const { node } = step
    shelveParams(step, 'querystring', QUERYSTRING, isQuerystring)
    if (node.has('query')) warnOfLoss(step, 'the method QUERY', `It stays as "${shelve(node, 'query')}".`, 'query')
    const methods = [...(mapAt(node, 'additionalOperations')?.keys() ?? [])]
    const shelf = node.has('additionalOperations') ? shelve(node, 'additionalOperations') : ''
    for (const method of methods)
      warnOfLoss(step, `the method ${method}`, `It stays under "${shelf}".`, 'additionalOperations', method)
  },
  header: lowerValue,
  parameter(step) {
    const { node } = step
    if (node.get('style') === 'cookie') warnOfLoss(step, '"style: cookie"', `It stays as "${shelve(node, 'style')}".`, 'style')
    lowerValue(step)
  },
  mediaType(step) {
    const { node } = step
    if (node.has('$ref')) warnOfLoss(step, 'this reference to a media type', `It stays as "${shelve(node, '$ref')}".`, '$ref')
    shelveAll(step, 'description', 'itemSchema', 'prefixEncoding', 'itemEncoding')
  },
  example(step) {
    if (step.node.has('dataValue') && !step.node.has('externalValue')) step.node.set('value', take(step.node, 'dataValue')!)
    shelveAll(step, 'dataValue', 'serializedValue')
  },
  securityScheme(step) {
    shelveAll(step, 'deprecated', 'oauth2MetadataUrl')
    shelveAll(inside(step, 'flows'), 'deviceAuthorization')
  },
  schema(step) {
    shelveAll(inside(step, 'discriminator'), 'defaultMapping')
    const xml = inside(step, 'xml')
    const isArray = step.node.has('items') || step.node.get('type') === 'array'
    if (xml.node.get('nodeType') === 'attribute') xml.node.set('attribute', true).delete('nodeType')
    if (xml.node.get('nodeType') === 'element') (isArray ? xml.node.set('wrapped', true) : xml.node).delete('nodeType')
    shelveAll(xml, 'nodeType')
  },
}

/** A param or a header. Before 3.2, one with `content` has its examples in the media type. */
function lowerValue(step: Step): void {
  const { node } = step
  if (node.get('in') !== 'query' && node.has('allowReserved'))
    warnOfLoss(step, '"allowReserved" outside the query', `It stays as "${shelve(node, 'allowReserved')}".`)
  const [media] = mapAt(node, 'content')?.values() ?? []
  for (const key of isMap(media) ? ['example', 'examples'].filter((one) => node.has(one)) : []) {
    const isFree = ['$ref', 'example', 'examples'].every((other) => valueAt(media, [other]) === undefined)
    if (isFree) (media as Fields).set(key, take(node, key)!)
    else warnOfLoss(step, `"${key}" beside "content"`, `It stays as "${shelve(node, key)}".`, key)
  }
}

function lowerExchange(step: Step): void {
  shelveParams(step, 'querystring', QUERYSTRING, isQuerystring)
  nameSchemeUris(step)
}
