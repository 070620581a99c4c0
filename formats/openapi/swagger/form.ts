import { cloneJson } from '../../../lib/json/clone.ts'
import { fields, put, textOf, valueAt, type Fields, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { shelve, take } from '../target/step.ts'
import { refill, warn, warnOfIgnored, type Upgrade } from './context.ts'
import { contentOf, takeStyle } from './parameter.ts'
import { takeSchema } from './schema.ts'

const URLENCODED = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

export interface Located {
  readonly node: JsonMap
  readonly path: Path
}

interface Field {
  readonly name: string
  readonly schema: Fields
  readonly style: Fields | undefined
  readonly isRequired: boolean
}

/** The `formData` params of an operation become the properties of one object. */
export function formBody(params: readonly Located[], consumes: readonly string[] | undefined, cx: Upgrade): Fields {
  const types = formTypes(params, consumes, cx)
  const isMultipart = types.some((type) => type.toLowerCase().startsWith(MULTIPART))
  const [properties, encoding]: [Fields, Fields] = [new Map(), new Map()]
  const required: string[] = []
  for (const param of params) {
    const { name, schema, style, isRequired } = fieldOf(param, cx)
    properties.set(name, schema)
    put(encoding, name, style)
    if (isRequired) required.push(name)
    // With no style, each item is a part of its own, which is what `multi` says.
    if (isMultipart && style?.get('explode') === false)
      warnOfIgnored(cx, param.path, 'The "collectionFormat" of a multipart field')
  }
  const content = contentOf(types, fields({ type: 'object', required: required.length > 0 ? required : undefined, properties }))
  if (encoding.size > 0) for (const media of content.values()) media.set('encoding', encoding)
  return fields({ required: required.length > 0 || undefined, content })
}

function formTypes(params: readonly Located[], consumes: readonly string[] | undefined, cx: Upgrade): readonly string[] {
  const forms = consumes?.filter((type) => [URLENCODED, MULTIPART].some((form) => type.toLowerCase().startsWith(form))) ?? []
  if (forms.length > 0) return forms
  const usual = params.some(({ node }) => node.get('type') === 'file') ? MULTIPART : URLENCODED
  if (consumes) warn(cx, params[0]!.path, `form params that are sent as ${consumes.join(' or ')}`, `They are sent as ${usual}.`)
  return [usual]
}

function fieldOf({ node, path }: Located, cx: Upgrade): Field {
  const rest = cloneJson(node) as Fields
  const name = textOf(take(rest, 'name'))
  const schema = takeSchema(rest, path, cx)
  const isFiles = valueAt(schema, ['items', 'format']) === 'binary'
  const style = takeStyle(rest, schema, true, path, cx)
  const isRequired = take(rest, 'required') === true
  rest.delete('in')
  const allowsEmpty = rest.get('allowEmptyValue') === true
  const shelf = rest.has('allowEmptyValue') ? shelve(rest, 'allowEmptyValue') : ''
  if (allowsEmpty) warn(cx, [...path, 'allowEmptyValue'], '"allowEmptyValue" in a form', `It stays as "${shelf}".`)
  return { name, schema: refill(schema, [...schema, ...rest]), style: isFiles ? undefined : style, isRequired }
}
