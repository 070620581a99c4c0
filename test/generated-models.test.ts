// What the plan decides, as it shows in the TypeScript.
import assert from 'node:assert/strict'
import { generate } from '../converters/generate.ts'
import { read, yaml } from './support/convert.ts'
import { test } from './support/test.ts'

const generated = (text, role: any = 'client') =>
  generate(text, { language: 'typescript', role, config: { dtoName: '{{val}}' }, file: 'api.yml' })

/** Each declaration of models.ts on one line, without its comments. */
function modelsOf(text) {
  const models = generated(text).files.find(({ path }) => path === 'models.ts')!.text
  const declarations = models
    .replace(/\/\*[^]*?\*\/|^\/\/.*/gm, '')
    .split(/^export /m)
    .slice(1)
  return declarations.map((one) => one.replace(/\s+/g, ' ').trim())
}

/** `@A` stands for a reference to the schema A. */
const openApi = (schemas, more = '') =>
  `openapi: 3.1.0\ninfo: {title: T, version: '1'}\n${more}\ncomponents:\n  schemas: ${schemas}`.replace(
    /@(\w+)/g,
    "{$$ref: '#/components/schemas/$1'}",
  )
const trust = (text) => `trust: 2\nopenapi: 3.1.0\n${text}`
const object = (properties, more = '') => `{type: object, properties: {${properties}}${more && `, ${more}`}}`
const page = (item) => object(`items: {type: array, items: @${item}}, next: {type: string}`)

const MODELS = {
  'a generic stays one, also inside another': [
    trust(
      'defs: {Page<T>: {vars: {items: seq<T>}}, Box<T>: {vars: {page: Page<T | null>}}, A: {vars: {b: Box<str>}}, B: Page<A>}',
    ),
    [
      'interface A { b: Box<string> }',
      'interface Page<T> { items: T[] }',
      'type B = Page<A>',
      'interface Box<T> { page: Page<T | null> }',
    ],
  ],
  'a generic is found in plain OpenAPI': [
    openApi(
      `{A: {type: string}, B: {type: boolean}, C: {type: number}, PageOfA: ${page('A')}, PageOfB: ${page('B')}, PageOfC: ${page('C')}}`,
    ),
    [
      'type A = string',
      'type B = boolean',
      'type C = number',
      'interface Page<T> { items?: T[] next?: string }',
      ...['A', 'B', 'C'].map((one) => `type PageOf${one} = Page<${one}>`),
    ],
  ],
  'a variant has only the parameters that it uses': [
    trust('defs: {Result<T>: {adt: {var: is, map: {ok: {vars: {value: T}}, bad: {}}}}}'),
    [
      'type Result<T> = ResultOk<T> | ResultBad',
      "interface ResultOk<T> { is: 'ok' value: T }",
      "interface ResultBad { is: 'bad' }",
    ],
  ],
  'an instance that is more than its generic is written out': [
    trust('defs: {A: {vars: {a: str}}, More<T>: {mix: [T], vars: {b: str}}, B: More<A>}'),
    ['interface A { a: string }', 'interface B { a: string b: string }'],
  ],
  'a generic that fits none of its instances is left out': [
    trust('defs: {Box<T>: {vars: {v: T, m: {type: T, minLength: 2}}}, A: Box<str>}'),
    ['interface A { v: string m: string }'],
  ],
  'an alias that holds itself is written out': [trust('defs: {List<T>: seq<T>, Deep: List<Deep>}'), ['type Deep = Deep[]']],
  'a parent that is its own variant has a base': [
    openApi(
      `{Pet: ${object('kind: {enum: [Pet, Cat]}', 'required: [kind], discriminator: {propertyName: kind}')}, Cat: {allOf: [@Pet]}}`,
    ),
    ['type Pet = PetBase | Cat', "interface PetBase { kind: 'Pet' }", "interface Cat { kind: 'Cat' }"],
  ],
  'a tag is a number or a boolean where its property is one': [
    openApi(
      `{Pet: ${object('kind: {type: integer}', "required: [kind], discriminator: {propertyName: kind, mapping: {'0': Cat}}")}, Cat: {allOf: [@Pet]}, A: ${object('ok: {type: boolean}')}, U: {oneOf: [@A], discriminator: {propertyName: ok, mapping: {'false': A}}}}`,
    ),
    ['type Pet = Cat', 'interface Cat { kind: 0 }', 'interface A { ok?: boolean }', 'type U = (A & { ok: false })'],
  ],
  'a name is no tag where the property is a number': [
    openApi(`{Pet: ${object('kind: {type: integer}', 'discriminator: {propertyName: kind}')}, Cat: {allOf: [@Pet]}}`),
    ['type Pet = Cat', 'interface Cat { kind?: number }'],
  ],
  'the child for any other tag can hold any': [
    openApi(
      `{Pet: ${object('kind: {type: string}', 'required: [kind], discriminator: {propertyName: kind, defaultMapping: Other}')}, Cat: {allOf: [@Pet]}, Other: {allOf: [@Pet]}}`,
    ).replace('3.1.0', '3.2.0'),
    ["type Pet = Cat | (Other & { kind: 'Other' }) | Other", "interface Cat { kind: 'Cat' }", 'interface Other { kind: string }'],
  ],
  'a parameter gives way to a model of its name': [
    trust('defs: {T: {vars: {a: str}}, Box<T>: {vars: {one: T}}}'),
    ['interface T { a: string }', 'interface Box<TType> { one: TType }'],
  ],
  'a member of a union gets its tag there': [
    openApi(
      `{A: ${object('kind: {type: string}')}, U: {oneOf: [@A], discriminator: {propertyName: kind, mapping: {a: A, b: A}}}}`,
    ),
    ['interface A { kind?: string }', "type U = (A & { kind: 'a' | 'b' })"],
  ],
  'a discriminator that misses a member is not used': [
    openApi(`{A: ${object('kind: {type: string}')}, U: {oneOf: [@A, {type: string}], discriminator: {propertyName: kind}}}`),
    ['interface A { kind?: string }', 'type U = A | string'],
  ],
  'requests get a second model where they differ, at any depth': [
    trust(
      'ops: {POST /a: {req: A, res: A}}\ndefs: {A: {vars: {b: seq<B>}}, B: {vars: {id: {type: str, readOnly: true}, key: {type: str, writeOnly: true}}}}',
    ),
    [
      'interface A { b: B[] }',
      'interface AInput { b: BInput[] }',
      'interface B { id: string }',
      'interface BInput { key: string }',
    ],
  ],
  'a binary string is a file only in a multipart form': [
    trust(
      'ops: {POST /a: {req: {form: multipart/form-data, type: A}, res: A}, PUT /b: {req: {form: multipart/form-data, type: B}}}\ndefs: {A: {vars: {f: str(binary)}}, B: {vars: {f: seq<str(binary)>}}}',
    ),
    ['interface A { f: string }', 'interface B { f: Blob[] }', 'interface PostABody { f: Blob }'],
  ],
  'an inline type is named from its title or its place, and a child shares it': [
    openApi(
      `{Child: {allOf: [@A]}, A: ${object(`home: ${object('x: {}', 'title: Address')}, rows: {type: array, items: ${object('y: {}', 'title: row_params')}}`)}}`,
    ),
    [
      'interface A { home?: AAddress rows?: ARowsItem[] }',
      'interface AAddress { x?: unknown }',
      'interface ARowsItem { y?: unknown }',
      'type Child = A',
    ],
  ],
  'a shared response has one model': [
    trust(
      'ops: {GET /a: {responses: {404: responses.Gone}}, GET /b: {responses: {404: responses.Gone}}}\nresponses: {Gone: {vars: {why: str}}}',
    ),
    ['interface GoneResponse { why: string }'],
  ],
}

for (const [name, [text, expected]] of Object.entries<any>(MODELS))
  test(name, () => assert.deepEqual(modelsOf(text).toSorted(), expected.toSorted()))

test('of names that are the same in PascalCase, the one that is written so keeps it, in any order', () => {
  const names = ['fruit_crate', 'FruitCrate', 'Fruit.Crate']
  const models = (order) => modelsOf(openApi(`{${order.map((name) => `${name}: {const: ${name}}`).join(', ')}}`)).toSorted()
  assert.deepEqual(models(names), models(names.toReversed()))
  assert.equal(models(names)[0], "type FruitCrate = 'FruitCrate'")
  assert.equal(new Set(models(names).map((one) => one.split(' ')[1].toLowerCase())).size, 3)
})

const get = (rest) => `paths:\n  /a:\n    get: {${rest}}`
const answering = (content) => get(`responses: {200: {description: OK, content: {${content}}}}`)

test('a stream that is described by a reference to a list has the items of that', () => {
  const text = openApi('{A: {type: string}, All: {type: array, items: @A}}', answering('application/jsonl: {schema: @All}'))
  const code = generated(text).files.filter(({ path }) => path.startsWith('groups/'))
  assert.match(code[0].text, /AsyncIterable<m\.A>/)
})

test('a class that stands for several defs has one name', () => {
  const config = { typeMapping: { A: '../id.js#Id', B: '../id.js#Id' } }
  const { files } = generate(trust('defs: {A: str, B: str, C: {vars: {a: A, b: B}}}'), {
    language: 'typescript',
    role: 'client',
    config,
  })
  assert.match(files.find(({ path }) => path === 'models.ts')!.text, /a: Id\s+b: Id\n/)
})

test('the default of a parameter is judged by each instance', () => {
  const warnings = (arg) =>
    generated(trust(`defs: {Box<T>: {vars: {a?: {type: T, default: x}}}, A: Box<${arg}>}`), 'server').diagnostics
  assert.deepEqual(warnings('str'), [])
  assert.deepEqual(
    warnings('int').map(({ code }) => code),
    ['left-out'],
  )
})

/** The code, the line that it must name, and the description. */
const WARNINGS = [
  ['operation-left-out', 4, openApi('{}', 'webhooks:\n  felled: {post: {}}')],
  ['operation-left-out', 5, openApi('{}', 'paths:\n  /a:\n    trace: {}')],
  ['left-out', 5, openApi('{}', get('parameters: [{name: id, in: path, required: true}]'))],
  ['left-out', 5, openApi('{}', get('requestBody: {content: {application/json: {}}}'))],
  ['left-out', 5, openApi(`{A: ${object('a: {type: string, default: 1}')}}`)],
  ['not-usable', 5, openApi('{}', get('parameters: [{name: a, in: header, style: deepObject}]'))],
  ['not-usable', 5, openApi('{}', answering('json: {}'))],
  ['not-usable', 3, trust("ops: {'GET /{name}{ending}': {}}")],
  ['payload-opaque', 5, openApi('{}', answering('application/xml: {schema: {type: object}}'))],
  ['type-unknown', 5, openApi("{A: {$ref: 'https://example.com/a.json'}}")],
  ['circular-union', 5, openApi('{W: {oneOf: [@W, {type: integer}], maximum: 3}}')],
  ['type-assumed', 5, openApi('{A: {properties: {a: {}}}}')],
  ['keyword-unchecked', 5, openApi('{A: {type: object, if: {required: [a]}, unevaluatedProperties: false}}')],
  ['not-streamed', 3, trust('ops: {GET /a: {res: {form: text/csv, carrier: stream, type: str}}}')],
] as const

for (const [code, line, text] of WARNINGS) {
  test(`${code} names its line: ${text.split('\n')[line - 1].trim()}`, () => {
    const warnings = generated(text, 'server').diagnostics.filter((one) => one.code === code)
    assert.deepEqual(
      warnings.map((one) => [one.severity, one.file, one.line]),
      [['warning', 'api.yml', line]],
    )
  })
}

test('an object gives the same code as its text', () => {
  const text = read('examples/orchard.yaml')
  const options = { language: 'typescript', role: 'client' } as const
  assert.deepEqual(generate(yaml(text), options).files, generate(text, options).files)
})
