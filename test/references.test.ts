// What a reference leads to: $id, $self, anchors and $dynamicRef. The first line of each file in corpus/references states its result.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { lint } from '../converters/index.ts'
import { checkFiles, fromOpenApiFiles, lintFiles, readFiles, toOpenApiFiles, writeFiles } from '../converters/node.ts'
import { judgeOf, schemasOf } from '../corpus/judge/judge.ts'
import { nameTargets } from '../formats/openapi/name-targets.ts'
import { toPlain } from '../formats/text/plain.ts'
import { parseSource } from '../formats/text/source.ts'
import { resolveUri } from '../lib/model-set/uri.ts'
import { codesOf, openApi, pathOf, read, ref, withSchemas, yaml } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { get, object, parsed, str, to } from './support/sets.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

const int = { type: 'integer' }
const sample = (name) => pathOf(`corpus/references/${name}`)
const rootOf = (files) => join(folderWith(files), Object.keys(files)[0])
const aboutReferences = (diagnostics) => codesOf(diagnostics).filter((code) => /reference|bundled/.test(code))
const trustOf = (root) => writeFiles(fromOpenApiFiles(root), folderWith())[0]

/** The bundle of a set, which is the same directly and by way of Trust files. The set also has to come back identical. */
function bundleOf(root, options = {}) {
  assert.ok(checkFiles(root).ok)
  const [direct, viaTrust] = [root, trustOf(root)].map((file) => toOpenApiFiles(file, { bundle: true, plain: true, ...options }))
  const document = yaml(direct.files[0].text)
  if (!('target' in options)) assert.deepEqual(yaml(viaTrust.files[0].text), document)
  const [codes, trustCodes] = [direct, viaTrust].map(({ diagnostics }) => aboutReferences(diagnostics))
  return { document, other: yaml(viaTrust.files[0].text), codes, trustCodes }
}

function named(document, options = {}): any {
  return toPlain(nameTargets(parseSource(JSON.stringify(document), 'api', 200).value as any, options))
}

/** Ajv's verdicts on the schema `name` of the first file, to the letter of JSON Schema. */
function byTheLetter(files, name, values) {
  const ajv = new Ajv2020({ strict: false, validateSchema: false })
  for (const [path, content] of Object.entries<any>(files)) ajv.addSchema(content, `file:///${path}`)
  return values.map((value) => ajv.validate({ $ref: `file:///${Object.keys(files)[0]}#/components/schemas/${name}` }, value))
}

/** Ajv's verdicts where only pointers from the root count. */
const byPointers = (document, name, values) => values.map((value) => judgeOf(schemasOf(document))(name, value))

/** Asserts that the bundle, its named form and each way to 3.0 give these verdicts. */
async function assertKept(root, name, values, expected) {
  const { document, codes, trustCodes } = bundleOf(root)
  assert.deepEqual([codes, trustCodes], [[], []])
  if (!JSON.stringify(document).includes('$dynamicRef')) assert.deepEqual(byTheLetter({ api: document }, name, values), expected)
  const lower = bundleOf(root, { target: '3.0' })
  const folder = bundleOf(writeFiles(toOpenApiFiles(root, { target: '3.0' }), folderWith())[0])
  assert.deepEqual(folder.codes, [])
  for (const result of [named(document), lower.document, lower.other, folder.document])
    assert.deepEqual(byPointers(result, name, values), expected, JSON.stringify(result))
  await assertOfficial(lower.document)
  for (const file of [root, trustOf(root)]) assert.deepEqual(aboutReferences((await lintFiles(file)).diagnostics), [])
}

const VALUES = [{ a: 'x' }, { a: 1 }, { a: { a: 'x' } }, { a: { a: 1 } }, { a: true }]
const ID = 'https://orchard.example/schemas'

/** In each, Ajv follows the references of the source, and A accepts some of the values but not all. */
const SETS = {
  'a relative $id inside another': {
    'api.yaml': withSchemas({
      A: { $id: `${ID}/a`, ...object({ a: to('in/b') }), $defs: { b: { $id: 'in/b', ...object({ a: to('../c') }) } } },
      C: { $id: `${ID}/c`, ...int },
    }),
  },
  'a URN': {
    'api.yaml': withSchemas({ A: object({ a: to('urn:orchard:b#/$defs/c') }), B: { $id: 'urn:orchard:b', $defs: { c: str } } }),
  },
  'a pointer inside a nested resource of another file': {
    'api.yaml': withSchemas({ A: to('a.json') }),
    'a.json': { ...object({ a: { $id: `${ID}/in`, ...object({ a: to('#/$defs/x') }), $defs: { x: int } } }), $defs: { x: str } },
  },
  'an $id that another file declares': {
    'api.yaml': withSchemas({ A: object({ a: to(`${ID}/b`) }), Lib: to('lib/all.json') }),
    'lib/all.json': { $defs: { b: { $id: `${ID}/b`, ...int } } },
  },
  'a file that is found by its $id alone': {
    'api.yaml': withSchemas({ A: to('s/a.json') }),
    's/a.json': { $id: `${ID}/a`, ...object({ a: { anyOf: [to('b'), to(`${ID}/deep/c`)] } }) },
    's/b.json': { $id: `${ID}/b`, ...int },
    's/deep/c.yaml': { $id: `${ID}/deep/c`, type: 'boolean' },
  },
  'one anchor in two files': {
    'api.yaml': withSchemas({ A: object({ a: { anyOf: [to('x.json#it'), to('y.json#it')] } }) }),
    'x.json': { $id: 'file:///x.json', $defs: { it: { $anchor: 'it', ...int } } },
    'y.json': { $id: 'file:///y.json', $defs: { it: { $anchor: 'it', ...object({ a: str }) } } },
  },
  'a file of $defs with an $id': {
    'api.yaml': withSchemas({ A: to('lib.json#/$defs/a') }),
    'lib.json': { $id: `${ID}/lib`, $defs: { a: object({ a: to(`${ID}/lib#/$defs/b`) }), b: int } },
  },
  'a schema of the root with an $id that needs another file': {
    'api.yaml': withSchemas({ A: { $id: 'a', ...object({ a: { anyOf: [to('b.json'), to('#/$defs/c')] } }), $defs: { c: str } } }),
    'b.json': int,
  },
}

for (const [title, files] of Object.entries(SETS)) {
  test(`every output accepts what its source does: ${title}`, async () => {
    const expected = byTheLetter(files, 'A', VALUES)
    assert.deepEqual(new Set(expected), new Set([true, false]))
    await assertKept(rootOf(files), 'A', VALUES, expected)
  })
}

const SAMPLES = [
  ['anchor-other-file/openapi.yaml', 'Tree', { height: 1 }, { height: 'a' }],
  ['anchor-scope.yaml', 'Box', { key: 'a' }, { key: 1 }],
  ['anchor-scope.yaml', 'Bin', { key: 1 }, { key: 'a' }],
  ['bundle-id-file/openapi.yaml', 'Row', [{ soil: 'a', age: 1 }], [{ age: 'a' }]],
  ['ref-by-id.yaml', 'Crate', { weight: 1, label: 'a' }, { weight: -1 }],
  ['dynamic-page.yaml', 'TreePage', { items: [{ name: 'a' }] }, { items: [{ name: 1 }] }],
  ['dynamic-page.yaml', 'Page', { items: [1] }, { items: 1 }],
] as const

for (const [file, name, valid, invalid] of SAMPLES)
  test(`${file}: ${name} keeps its meaning`, () => assertKept(sample(file), name, [valid, invalid], [true, false]))

test('a pointer from the root is followed inside an $id, where it leads nowhere by the letter', async () => {
  const document = withSchemas({ A: { $id: `${ID}/a`, ...object({ a: ref('B') }) }, B: int })
  assert.deepEqual(aboutReferences((await lint(document)).diagnostics), [])
  assert.deepEqual(named(document), document)
})

test('an anchor is out of reach from outside its $id, and 3.0 has no $id', async () => {
  const schemas = { A: object({ a: to('#key'), b: to(`${ID}/b#/none`) }), B: { $id: `${ID}/b`, $anchor: 'key' } }
  const found = async (version) =>
    aboutReferences((await lintFiles(rootOf({ 'api.yaml': withSchemas(schemas, version) }))).diagnostics)
  assert.deepEqual(await found('3.1.0'), ['dangling-reference', 'dangling-reference'])
  assert.deepEqual(await found('3.0.3'), ['remote-reference'])
})

test("Spectral's rules see through an $id", async () => {
  const schemas = { A: { $id: `${ID}/a`, ...int } }
  const document = openApi({ paths: { '/a': get(to(`${ID}/a`)) }, components: { schemas } })
  document.paths['/a'].get.responses[200].content['application/json'].example = 'text'
  assert.ok(codesOf((await lint(document)).diagnostics).includes('oas3-valid-media-example'))
})

const list = (id) => ({ ...id, type: 'array', items: { $dynamicRef: '#item' }, $defs: { item: { $dynamicAnchor: 'item' } } })
const binding = (id, uri, item) => ({ ...id, $ref: uri, $defs: { item: { $dynamicAnchor: 'item', ...item } } })
const LISTS = [[1], ['a'], 1]

test('a dynamic generic in another file is bound for each user', async () => {
  const root = rootOf({
    'api.yaml': withSchemas({ Ints: to('ints.json'), Texts: binding({ $id: 'texts' }, 'list.json', str), Any: to('list.json') }),
    'ints.json': binding({}, 'list.json', int),
    'list.json': list({}),
  })
  await assertKept(root, 'Ints', LISTS, [true, false, false])
  await assertKept(root, 'Texts', LISTS, [false, true, false])
  await assertKept(root, 'Any', LISTS, [true, true, false])
})

test('schemas with no $id that repeat a dynamic anchor each bind their own', () => {
  const uri = ref('List').$ref
  const document = named(withSchemas({ List: list({}), Ints: binding({}, uri, int), Texts: binding({}, uri, str) }))
  const verdicts = ['List', 'Ints', 'Texts'].map((name) => byPointers(document, name, LISTS.slice(0, 2)))
  assert.deepEqual(verdicts.map(String), ['true,true', 'true,false', 'false,true'])
})

test('a recursive generic is bound at every depth', () => {
  const Tree = { $id: `${ID}/tree`, $dynamicAnchor: 'node', ...object({ next: { $dynamicRef: '#node' } }) }
  const Named = { $id: `${ID}/named`, $dynamicAnchor: 'node', $ref: 'tree', required: ['name'] }
  const document = named(withSchemas({ Tree, Named }))
  const values = [
    { name: 1, next: { name: 1 } },
    { name: 1, next: { name: 1, next: {} } },
  ]
  assert.deepEqual(byPointers(document, 'Named', values), [true, false])
  assert.deepEqual(byPointers(document, 'Tree', values), [true, true])
})

test('marksBound names the generic and its arguments', () => {
  const { schemas } = named(yaml(read('corpus/references/dynamic-page.yaml')), { marksBound: true }).components
  assert.deepEqual(schemas.TreePage['x-trust-bound'], { generic: 'Page', args: { entry: 'TreePageEntry' } })
  assert.deepEqual(schemas.TreePageEntry.properties, { name: str })
})

test('the copy of a variant keeps its tag', () => {
  const Some = { $id: `${ID}/some`, ...object({ value: { $dynamicRef: 'option#item' } }) }
  const Option = {
    ...binding({ $id: `${ID}/option` }, undefined, {}),
    oneOf: [to('some')],
    discriminator: { propertyName: 'kind' },
  }
  const { schemas } = named(withSchemas({ Some, Option, Int: binding({ $id: `${ID}/int` }, 'option', int) })).components
  const copy = schemas[schemas.Int.$ref.split('/').at(-1)]
  assert.deepEqual(copy.discriminator.mapping, { Some: copy.oneOf[0].$ref })
})

test('a $dynamicRef that cannot be settled warns, and so do bindings that multiply', () => {
  const codesFor = (schemas) => {
    const findings = []
    named(withSchemas(schemas), { findings })
    return new Set(findings.map(({ diagnostic }) => diagnostic.code))
  }
  assert.deepEqual(codesFor({ A: { $dynamicRef: '#none' } }), new Set(['unbound-reference']))
  const levels = [...Array(24).keys()]
  const step = (level, side) => ({
    $id: `${ID}/${side}${level}`,
    $dynamicAnchor: `n${level}`,
    anyOf: [to(`a${level + 1}`), to(`b${level + 1}`)],
  })
  const last = (side) => ({
    $id: `${ID}/${side}24`,
    prefixItems: levels.map((level) => ({ $dynamicRef: `a${level}#n${level}` })),
  })
  const schemas = ['a', 'b'].flatMap((side) => [...levels.map((level) => step(level, side)), last(side)])
  assert.deepEqual(codesFor(Object.fromEntries(schemas.map((one, index) => [`S${index}`, one]))), new Set(['unbound-reference']))
})

test('references to $self are local, and become pointers below 3.2', async () => {
  const root = sample('self-base/openapi.yaml')
  for (const file of [root, trustOf(root)]) assert.deepEqual(aboutReferences((await lintFiles(file)).diagnostics), [])
  for (const document of [named(bundleOf(root).document), ...['3.1', '3.0'].map((target) => bundleOf(root, { target }).document)])
    assert.deepEqual([document.components.schemas.Row.items, document.components.schemas.Plot.items], [ref('Tree'), ref('Row')])
})

test('the files of a set find each other by $self, and by their names below 3.2', async () => {
  const self = (name, schemas) => ({ ...withSchemas(schemas, '3.2.0'), $self: `https://orchard.example/api/${name}` })
  const root = rootOf({
    'api.yaml': self('main', { A: object({ a: to('shared/lib#/components/schemas/B') }), C: int }),
    'shared/lib.yaml': self('shared/lib', { B: { $id: 'b', ...object({ a: to('../main#/components/schemas/C') }) } }),
  })
  const expected = [false, false, false, true, false]
  await assertKept(root, 'A', VALUES, expected)
  assert.deepEqual(byTheLetter(parsed(toOpenApiFiles(root, { target: '3.1' }).files), 'A', VALUES), expected)
})

test('a file that names itself is local when joined, and otherwise comes back as it is', () => {
  const root = sample('self-named-ref/openapi.yaml')
  const { document, trustCodes } = bundleOf(root)
  assert.deepEqual([document.paths['/trees'].get.parameters, trustCodes], [[to('#/components/parameters/Row')], []])
  assert.doesNotMatch(JSON.stringify(document), /openapi\.yaml/)
  assert.deepEqual(readFiles(root).api.paths.items.get('/trees').operations[0].params[0].target, { name: 'Row' })
  const json = rootOf({ 'api.json': withSchemas({ A: to('api.json#/components/schemas/B'), B: str }) })
  assert.deepEqual(parsed(toOpenApiFiles(trustOf(json), { format: 'yaml' }).files), {
    'api.yaml': withSchemas({ A: to('api.yaml#/components/schemas/B'), B: str }),
  })
})

test('a bundle keeps the children of a parent with a discriminator, and no other schema of their file', () => {
  const names = (root) => Object.keys(bundleOf(root).document.components.schemas).toSorted()
  assert.deepEqual(names(sample('implicit-children/openapi.yaml')), ['Apple', 'Fruit', 'Pear'])
  const Pet = { allOf: [{ ...object({ kind: str }), discriminator: { propertyName: 'kind' } }] }
  const library = withSchemas({ Pet, Cat: { allOf: [ref('Pet')] }, Lion: { allOf: [ref('Cat')] }, Other: str })
  const root = rootOf({
    'api.yaml': withSchemas({ Dog: { allOf: [to('lib.yaml#/components/schemas/Pet')] } }),
    'lib.yaml': library,
  })
  assert.deepEqual(names(root), ['Cat', 'Dog', 'Lion', 'Pet'])
})

test('mappings behind a $ref stand in the bundle once, and pointers lead through them', () => {
  assert.deepEqual(bundleOf(sample('index-files/openapi.yaml')).document.components.schemas, { Tree: { type: 'object' } })
  const { document, codes } = bundleOf(
    rootOf({
      'api.yaml': openApi({ paths: { '/a': to('a.yaml') }, components: { schemas: to('index.yaml') } }),
      'a.yaml': get(to('api.yaml#/components/schemas/A')),
      'index.yaml': { A: object({ b: to('#/B') }), B: str },
    }),
  )
  assert.deepEqual(
    [document.paths['/a'], document.components.schemas, codes],
    [get(ref('A')), { A: object({ b: ref('B') }), B: str }, []],
  )
})

test('operationRef follows its operation into a bundle, and to another format', () => {
  const root = sample('operation-ref/openapi.yaml')
  const refsIn = (item) => Object.values<any>(item.get.responses[200].links).map((link) => link.operationRef)
  const { document, codes } = bundleOf(root)
  assert.deepEqual([refsIn(document.paths['/trees']), codes], [['#/paths/~1rows/get', '#/paths/~1rows/get'], []])
  for (const file of [root, trustOf(root)]) {
    const files = parsed(toOpenApiFiles(file, { format: 'json' }).files)
    assert.deepEqual(refsIn(files['paths/trees.json']), ['rows.json#/get', '../openapi.json#/paths/~1rows/get'])
  }
})

test('what stays outside a bundle is named from the root, with a warning', () => {
  const example = bundleOf(sample('external-value/openapi.yaml'))
  assert.match(JSON.stringify(example.document), /"externalValue":"paths\/samples\/tree.xml"/)
  assert.deepEqual([example.codes, example.trustCodes], [['not-bundled'], ['not-bundled']])
  const operation = (at, schema) => ({
    servers: [{ url: `${at}v1/` }, { url: '/v2' }, { url: '{host}/v3' }],
    externalDocs: { url: `${at}guide.html?page=2#top` },
    'x-samples': [{ source: to(`${at}a.sh`) }],
    'x-body': schema,
    responses: { 200: { ...get(schema).get.responses[200], links: { other: { operationRef: `${at}other.yaml#/get` } } } },
  })
  const { document, trustCodes } = bundleOf(
    rootOf({
      'api.yaml': openApi({ paths: { '/a': to('paths/a.yaml') } }),
      'paths/a.yaml': { get: operation('', to('../B.yaml')) },
      'B.yaml': { ...str, default: to('kept.json') },
    }),
  )
  assert.deepEqual([document.paths['/a'].get, trustCodes], [operation('paths/', ref('B')), ['not-bundled', 'not-bundled']])
  assert.deepEqual(document.components.schemas.B.default, to('kept.json'))
})

test('a bundle of Trust files warns of an OpenAPI file that it does not take in', () => {
  const folder = folderWith({
    'api.yml': 'defs:\n  A: {src: b.yml, path: defs.B}\n',
    'b.yml': "defs:\n  B: {$ref: 'c.json'}\n",
    'c.json': str,
  })
  assert.deepEqual(aboutReferences(toOpenApiFiles(join(folder, 'api.yml'), { bundle: true }).diagnostics), ['not-bundled'])
})

test('a security requirement that is a URI brings its file, and becomes a name in a bundle and below 3.2', async () => {
  const root = sample('set-security-uri.yaml')
  assert.deepEqual(Object.keys(parsed(fromOpenApiFiles(root).files)), ['set-security-uri.yml', 'parts/auth.yml'])
  const lower = bundleOf(root, { target: '3.1' })
  for (const document of [bundleOf(root).document, lower.document, lower.other]) {
    assert.deepEqual([document.security, document.components.securitySchemes.key.name], [[{ key: [] }], 'X-Key'])
    await assertOfficial(document)
  }
  const [renamed] = toOpenApiFiles(root, { format: 'json' }).files
  assert.deepEqual(yaml(renamed.text).security, [{ './parts/auth.json#/components/securitySchemes/key': [] }])
})

test('another format leaves alone what names a file by its $id, and that file is found again', async () => {
  const result = toOpenApiFiles(sample('bundle-id-file/openapi.yaml'), { format: 'yaml' })
  const values = [[{ soil: 'a' }], [{ soil: 1 }]]
  assert.deepEqual(byTheLetter(parsed(result.files), 'Row', values), [true, false])
  await assertKept(writeFiles(result, folderWith())[0], 'Row', values, [true, false])
})

test("a URI is resolved as the platform's URL resolves it", () => {
  for (const base of ['https://a.example/b/c/d?q', 'https://a.example/', 'https://a.example/b/'])
    for (const uri of ['g', './g/', '/g', '//g.example/h', '?y', '.', '..', '../../../g', 'g/../h', 'urn:a:b'])
      assert.equal(resolveUri(base, uri), new URL(uri, base).href)
})

test('lint reports a security requirement and a $dynamicRef that lead nowhere', async () => {
  const document = { ...withSchemas({ A: { $dynamicRef: '#/none' } }, '3.2.0'), security: [{ '#/none': [] }] }
  const { diagnostics } = await lintFiles(rootOf({ 'api.yaml': document }))
  assert.deepEqual(aboutReferences(diagnostics), ['dangling-reference', 'dangling-reference'])
})

test('path items and callbacks get names too', () => {
  const operation = { callbacks: { first: { '{$url}': get(str) }, second: to('#/paths/~1b/get/callbacks/first') } }
  const { paths, components } = named(openApi({ paths: { '/a': to('#/paths/~1b'), '/b': { get: operation } } }))
  assert.deepEqual([paths['/a'], components.pathItems.B], [to('#/components/pathItems/B'), paths['/b']])
  assert.deepEqual(components.callbacks[paths['/b'].get.callbacks.second.$ref.split('/').at(-1)], operation.callbacks.first)
})

test('the references of a Trust generic and of its arguments reach 3.0 as pointers', () => {
  const trust = `defs:
  Weight: {type: int, $id: '${ID}/weight'}
  Pair: {type: obj, vars: {left: {param: T}, right: {$ref: '${ID}/weight'}}}
  Box: {type: obj, $id: '${ID}/box', vars: {a: {path: defs.Pair, args: {T: {$ref: '${ID}/weight'}}}, b: {$ref: weight, opt: true}}}
`
  const { files, diagnostics } = toOpenApiFiles(rootOf({ 'api.yml': trust }), { target: '3.0' })
  const a = { left: 1, right: 1 }
  const values = [{ a, b: 1 }, { a, b: 'x' }, { a: { ...a, left: 'x' } }, { a: { ...a, right: 'x' } }]
  assert.deepEqual(byPointers(yaml(files[0].text), 'Box', values), [true, false, false, false])
  assert.deepEqual(aboutReferences(diagnostics), [])
})
