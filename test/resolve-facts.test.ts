// What `resolve` adds, so that a consumer has nothing to work out.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { readOpenApi, readTrust, resolve, writeAst } from '../converters/index.ts'
import { readFiles } from '../converters/node.ts'
import { codesOf, openApi, read, yaml } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { resolved, resolvedCase, show, typeOf } from './support/resolved.ts'
import { test } from './support/test.ts'

const needs = () => resolvedCase('generator-needs.yaml').api
const typeIn = (api, name) => api.defs.get(name).type
const operationIn = (api, path) => api.paths.items.get(path).operations[0]
const fromText = (text): any => resolve(readOpenApi(openApi(yaml(text))).api)
const showOrigin = ({ origin }) =>
  `${origin.generic}<${[...origin.args].map(([name, arg]) => `${name}: ${show(arg)}`).join()}>${origin.extended ? '+' : ''}`

test('each node has its file, line and pointer, also in a set', () => {
  const folder = folderWith({
    'api.yaml':
      "openapi: 3.1.0\npaths:\n  /a:\n    get:\n      parameters:\n        - {name: a, in: query, schema: {$ref: 'b.yaml'}}\n",
    'b.yaml': 'type: object\nproperties:\n  c: {type: string}\n',
  })
  const { api }: any = readFiles(join(folder, 'api.yaml'), { resolved: true })
  const get = operationIn(api, '/a')
  assert.deepEqual(
    [get, get.params[0], typeIn(api, 'b').vars.get('c').type].map(
      ({ source }) => `${source.file.slice(folder.length + 1)}:${source.line} ${source.pointer}`,
    ),
    ['api.yaml:4 /paths/~1a/get', 'api.yaml:6 /paths/~1a/get/parameters/0', 'b.yaml:3 /properties/c'],
  )
})

test('a model that was read has its lines, and one that was changed since is resolved as it is', () => {
  const { api }: any = readTrust('defs:\n  A: {type: str}')
  assert.deepEqual(typeIn(resolve(api).api, 'A').source, { file: undefined, line: 2, column: 3, pointer: '/defs/A' })
  api.defs.set('A', { type: { kind: 'bool', keywords: {} } })
  assert.equal(show(typeIn(resolve(api).api, 'A')), 'bool')
})

for (const pointer of ['', "  P: {$ref: '#/components/schemas/Own/properties/items'}"]) {
  test(`a type says which generic it was made from${pointer && ', also beside a pointer'}`, () => {
    const page = (arg) => `{path: defs.Page, args: {T: ${arg}}}`
    const more = `  Own: ${page(page('{type: bool}'))}\n  More: {type: seq, item: {ext: ${page('{type: dec}')}, vars: {n: {type: str}}}}\n${pointer}`
    const { api } = resolve(readTrust(read('corpus/meaning/generics-erased.yaml') + more).api) as any
    assert.deepEqual([typeIn(api, 'PageOfStr'), typeIn(api, 'Own'), typeIn(api, 'More').item].map(showOrigin), [
      'Page<T: str>',
      'Page<T: PageOfBool>',
      'Page<T: dec>+',
    ])
    assert.deepEqual(
      ['PageOfStr', 'Own'].map((name) => api.defs.get(name).madeUp),
      [true, undefined],
    )
    assert.doesNotMatch(writeAst(api), /x-trust/)
  })
}

test('a dynamic generic resolves to the type that is bound', () => {
  const { api } = resolvedCase('dynamic-page.yaml')
  const followed = (type) => (type.kind === 'ref' ? followed(typeIn(api, type.target.name)) : type)
  const page = typeIn(api, 'TreePage')
  assert.equal(show(followed(followed(page).vars.get('items').type.item)), '{name?: str} $dynamicAnchor=entry')
  assert.deepEqual([page.origin.generic, [...page.origin.args.keys()]], ['Page', ['entry']])
})

test('names for pointers and for recursion are marked as made up', () => {
  const { api } = resolved(
    "{X: {properties: {a: {allOf: [@X, {required: [a]}]}, b: {$ref: '#/components/schemas/X/properties/c'}, c: {}}}}",
  )
  assert.deepEqual(
    [...api.defs].map(([name, { madeUp }]) => `${name} ${madeUp}`),
    ['X undefined', 'XC true', 'XA true'],
  )
})

test('a type names its parents, and a variant its tags', () => {
  const api = needs()
  assert.deepEqual(
    [typeIn(api, 'Big').parents, api.defs.get('Van').variantOf],
    [['Bin'], [{ name: 'Ship', var: 'kind', tag: 'Van' }]],
  )
})

test('a reference is read-only as its target is, and has its default', () => {
  assert.equal(show(typeIn(needs(), 'Bin').vars.get('id').type), 'Id default=a readOnly=true')
  assert.equal(show(typeOf('{A: {writeOnly: true}, B: @A, X: {items: @B}}').item), 'B writeOnly=true')
})

test('tuples and maps with no type are said to be that', () => {
  const [{ tuple }, { mapOf }] = ['Tuple', 'Dict2'].map((name) => typeIn(needs(), name))
  assert.deepEqual([tuple.items.map(show), tuple.required, tuple.rest, show(mapOf.value)], [['str'], 0, undefined, 'str'])
  const open = typeOf('X: {type: array, prefixItems: [{}, {}], minItems: 1, items: {type: boolean}}').tuple
  assert.deepEqual([open.required, show(open.rest)], [1, 'bool'])
})

test('each param and header has its style, and says if OpenAPI ignores it', () => {
  const { params, responses } = operationIn(needs(), '/bins/{id}')
  assert.deepEqual(
    [...params, responses.get('200').headers.get('Content-Type')].map(({ style, explode, ignored }) => [style, explode, ignored]),
    [
      ['simple', false, undefined],
      ['form', true, undefined],
      ['simple', false, true],
      ['form', true, undefined],
      ['simple', false, true],
    ],
  )
  assert.equal(params[3].keywords.examples.get('one').get('value'), 'a')
})

test('a stated style decides explode, and a param with content has neither', () => {
  const { api } = fromText(
    'paths: {/a: {get: {parameters: [{name: a, in: query, style: pipeDelimited}, {name: b, in: query, content: {}}]}}}',
  )
  assert.deepEqual(
    operationIn(api, '/a').params.map(({ style, explode }) => [style, explode]),
    [
      ['pipeDelimited', false],
      [undefined, undefined],
    ],
  )
})

test('a requirement has its schemes, through references', () => {
  const [
    {
      schemes: [{ name, scopes, scheme }],
    },
  ] = operationIn(needs(), '/bins/{id}').security
  assert.deepEqual(
    [name, scopes, scheme.type, scheme.location, scheme.name, scheme.source.line],
    ['key', [], 'apiKey', 'header', 'X-Key', 18],
  )
})

test('a requirement that names no scheme stays, with a warning', () => {
  const flows = '{type: oauth2, flows: {password: {tokenUrl: u, scopes: {read: Reads.}}}}'
  const { api, diagnostics } = fromText(
    `{paths: {/a: {get: {security: [{gone: []}, {o: [read]}, {}]}}}, components: {securitySchemes: {o: ${flows}}}}`,
  )
  const [gone, known, none] = operationIn(api, '/a').security
  assert.deepEqual([gone.schemes[0].scheme, none.schemes, codesOf(diagnostics)], [undefined, [], ['unknown-scheme']])
  assert.deepEqual(JSON.parse(writeAst(api)).securitySchemes[0].value.flows, [
    { type: 'password', tokenUrl: 'u', scopes: [{ name: 'read', description: 'Reads.' }] },
  ])
  assert.deepEqual(known.schemes[0].scopes, ['read'])
})

test('a chain of path items is followed, and a named callback is complete', () => {
  const { api } = resolvedCase('path-item-chain.yaml')
  const [done] = operationIn(api, '/jobs').callbacks.get('done').items.values()
  assert.deepEqual([operationIn(api, '/bins').name, done.operations[0].params[0].name], ['listBins', 'X-Sig'])
})

test('a callback inside itself stays a reference', () => {
  const again = "{post: {callbacks: {again: {$ref: '#/components/callbacks/A'}}}}"
  const { api } = fromText(`{paths: {/a: ${again}}, components: {callbacks: {A: {u: ${again}}}}}`)
  assert.equal(
    operationIn(api, '/a').callbacks.get('again').items.get('u').operations[0].callbacks.get('again').kind,
    'reference',
  )
})

const tagsOf = (type) => type.cases?.variants.map(({ tag, type: variant }) => `${tag}>${variant.target.name}`).join()
const PET = 'Pet: {type: object, properties: {kind: {type: string}}, discriminator: {propertyName: kind}}'

test('constraints beside a $ref make a variant where they count, and so does extending an alias', () => {
  const to = "$ref: '#/components/schemas/Pet'"
  const schemas = `{${PET}, Dog: {${to}, properties: {bark: {type: string}}}, Fox: {${to}, required: [kind]},
    Alias: {${to}, description: A pet}, Typed: {${to}, type: object}, Owl: {allOf: [@Alias, {required: [kind]}]}}`
  assert.equal(tagsOf(typeOf(schemas, 'Pet', '3.1.0')), 'Dog>Dog,Fox>Fox,Owl>Owl')
  assert.equal(tagsOf(typeOf(schemas, 'Dog', '3.1.0')), undefined)
  assert.equal(tagsOf(typeOf(schemas, 'Pet', '3.0.3')), 'Owl>Owl')
})

test('a variant that lists several values of its own has each as a tag', () => {
  const union = 'X: {oneOf: [@A, @B], discriminator: {propertyName: kind}}'
  const tags = (a, b) =>
    tagsOf(typeOf(`{${union}, A: {properties: {kind: {enum: ${a}}}}, B: {properties: {kind: {enum: ${b}}}}}`))
  assert.equal(tags('[a1, a2]', '[b]'), 'a1>A,a2>A,b>B')
  assert.equal(tags('[a, b]', '[a, b]'), 'A>A,B>B')
})

test('a field has a style only in the media types where its version follows one', () => {
  const types = ['application/x-www-form-urlencoded', 'multipart/form-data', 'multipart/mixed']
  const content = `content: {${types.map((type) => `${type}: {encoding: {ids: {explode: false}}}`).join()}}`
  const styles = (version) => {
    const paths = `paths: {/a: {post: {requestBody: {${content}}, responses: {'200': {description: OK, ${content}}}}}}`
    const { body, responses } = operationIn(resolve(readOpenApi(openApi(yaml(paths), version)).api).api, '/a')
    return [body, responses.get('200')].map((part) =>
      types.map((type) => part.content.get(type).encoding.get('ids').style).join(),
    )
  }
  assert.deepEqual(styles('3.0.3'), ['form,,', ',,'])
  assert.deepEqual(styles('3.1.0'), ['form,form,', ',,'])
  assert.deepEqual(styles('3.2.0'), ['form,form,', 'form,form,'])
})

test('a member that only wraps a reference has the tag of its target', () => {
  const union =
    'X: {oneOf: [{allOf: [@A], description: An A}, {allOf: [@B, {description: A B}]}], discriminator: {propertyName: kind}}'
  for (const version of ['3.0.3', '3.1.0'])
    assert.equal(tagsOf(typeOf(`{${union}, A: {type: object}, B: {type: object}}`, 'X', version)), 'A>A,B>B')
})
