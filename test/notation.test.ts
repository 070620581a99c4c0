// Trust written by hand.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { dump } from 'js-yaml'
import { fromOpenApi, readOpenApi, readTrust, toOpenApi, writeOpenApi, writeTrust } from '../converters/index.ts'
import { toOpenApiFiles } from '../converters/node.ts'
import { codesOf, comesBack, failureOf, openApiOf, pathOf, read, ref, yaml } from './support/convert.ts'
import { filesIn } from './support/folder.ts'
import { holds } from './support/property.ts'
import { test } from './support/test.ts'
import { trustFile } from './support/trust-arbitrary.ts'
import { assertOfficial } from './support/validate.ts'

const RECORD = 'corpus/format-1'
const schemasOf = (defs) => openApiOf(`defs: ${defs}`).components.schemas
const str = { type: 'string' }
const PAGE = 'Page: {type: obj, vars: {items: {type: seq, item: {param: T}}}}'
const page = (items) => ({ type: 'object', required: ['items'], properties: { items: { type: 'array', items } } })

for (const record of [RECORD, 'corpus/format-2']) {
  for (const name of readdirSync(pathOf(record)).filter((file) => file.endsWith('.yml'))) {
    test(`${record}: ${name} gives its recorded OpenAPI`, () => {
      assert.deepEqual(
        toOpenApi(read(`${record}/${name}`), { file: name }).document,
        yaml(read(`${record}/open-api/${name.replace('.yml', '.yaml')}`)),
      )
    })
  }

  test(`${record}: the set gives its recorded OpenAPI`, () => {
    const written = toOpenApiFiles(pathOf(`${record}/set`)).files.map(({ path, text }) => [path, yaml(text)])
    const recorded = Object.entries(filesIn(pathOf(`${record}/open-api/set`))).map(([path, text]) => [path, yaml(text)])
    assert.deepEqual(Object.fromEntries(written), Object.fromEntries(recorded))
  })
}

for (const name of ['types', 'generics', 'operations']) {
  test(`${name}.yml comes back the same, and is valid in every version`, async () => {
    const text = read(`${RECORD}/${name}.yml`).replace(/ +other: .*\n/, '')
    comesBack(text)
    for (const target of ['3.0', '3.1', '3.2'] as const) await assertOfficial(toOpenApi(text, { target }).document)
  })
}

test('OpenAPI from generated Trust files passes the official schema', async () => {
  const documents: unknown[] = []
  holds(trustFile, 25, (file) => documents.push(toOpenApi(JSON.stringify(file).replace(/__proto__|\$ref/g, 'odd')).document))
  for (const document of documents) await assertOfficial(document)
})

test('a plain file is 3.1, with its stem as title, tag and namespace', () => {
  assert.deepEqual(openApiOf('useNamespace: true\nops: {/a: [{type: GET}]}', { file: 'specs/shop.yml' }), {
    openapi: '3.1.0',
    info: { title: 'shop', version: '1.0.0' },
    paths: { '/shop/a': { get: { tags: ['shop'], responses: { 204: { description: 'No Content' } } } } },
  })
})

test('an application gets a stable name, and the generic itself is not written', () => {
  assert.deepEqual(
    schemasOf(`{${PAGE}, Tree: {type: str}, A: {type: seq, item: {path: defs.Page, args: {T: {path: defs.Tree}}}}}`),
    {
      Tree: str,
      A: { type: 'array', items: ref('PageOfTree') },
      PageOfTree: page(ref('Tree')),
    },
  )
})

test('two applications that words cannot tell apart get two names, each by its own content', () => {
  const [short, long] = [3, 4].map((length) => `{path: defs.Page, args: {T: {type: str, maxLength: ${length}}}}`)
  const names = (...members) => Object.keys(schemasOf(`{${PAGE}, A: {type: union, of: [${members.join()}]}}`)).slice(1)
  assert.deepEqual(names(short, long), [...names(short), ...names(long)])
  assert.equal(new Set(names(short, long)).size, 2)
})

test('a def that is the application is the instance', () => {
  const applied = '{path: defs.Page, args: {T: {type: str}}}'
  assert.deepEqual(schemasOf(`{${PAGE}, PageOfStr: ${applied}, A: {type: seq, item: ${applied}}}`), {
    PageOfStr: page(str),
    A: { type: 'array', items: ref('PageOfStr') },
  })
})

test('ext expands in place and adds vars', () => {
  const { A } = schemasOf(
    `{${PAGE}, A: {type: obj, ext: {path: defs.Page, args: {T: {type: str}}}, vars: {n: {type: str, opt: true}}}}`,
  )
  assert.deepEqual(A, { ...page(str), properties: { ...page(str).properties, n: str } })
})

test('a generic may refer to itself', () => {
  const schemas = schemasOf(
    '{Tree: {type: seq, item: {path: defs.Tree, args: {T: {param: T}}}, not: {param: T}}, A: {path: defs.Tree, args: {T: {type: str}}}}',
  )
  const tree = { type: 'array', items: ref('TreeOfStr'), not: str }
  assert.deepEqual(schemas, { A: tree, TreeOfStr: tree })
})

test('the variants of a generic ADT extend the def that applies it', () => {
  const schemas = schemasOf(
    '{R: {type: obj, adt: {var: k, map: {ok: {vars: {v: {param: T}}}}}}, Text: {path: defs.R, args: {T: {type: str}}}}',
  )
  assert.deepEqual(schemas.Text.discriminator.mapping, { ok: ref('TextOk').$ref })
  assert.deepEqual(schemas.TextOk, { allOf: [ref('Text'), { type: 'object', required: ['v'], properties: { v: str } }] })
})

test('a variant that also stands as a def is one schema', () => {
  const vars = 'vars: {a: {type: str}}'
  const schemas = schemasOf(
    `{P: {type: obj, adt: {var: k, map: {one: {${vars}}}}}, POne: {type: obj, mix: [{path: defs.P}], ${vars}}}`,
  )
  assert.deepEqual(Object.keys(schemas), ['P', 'POne'])
})

test('an ADT with no name is named after its place', () => {
  const schemas = schemasOf('{Order: {type: obj, vars: {pay_by: {type: obj, opt: true, adt: {var: k, map: {card: {}}}}}}}')
  assert.deepEqual(
    [schemas.Order, schemas.OrderPayByCard],
    [{ type: 'object', properties: { pay_by: ref('OrderPayBy') } }, { allOf: [ref('OrderPayBy')] }],
  )
})

const TRAITS = `
openapi: 3.1.0
traits:
  Paged: {params: [{name: limit, type: int}, {name: after, type: str}], responses: {429: {}}}
ops:
  /a: [{type: GET, mix: [{path: traits.Paged}], params: [{name: limit, type: str}], res: {type: str}}]
  /b: [{type: ALL, mix: [{path: traits.Paged}]}, {type: GET, res: {type: str}}]
`

test('a trait is expanded in place, and the operation may replace a part of it', () => {
  const { paths } = openApiOf(TRAITS)
  assert.deepEqual(
    paths['/a'].get.parameters.map(({ name, schema }) => `${name} ${schema.type}`),
    ['after string', 'limit string'],
  )
  assert.deepEqual(
    [Object.keys(paths['/a'].get.responses), Object.keys(paths['/b'].get.responses)],
    [
      ['200', '429'],
      ['200', '429'],
    ],
  )
  comesBack(TRAITS)
})

test('--plain leaves out the hints, and nothing else', () => {
  const text = read(`${RECORD}/generics.yml`)
  const stripped = JSON.stringify(toOpenApi(text).document, (key, value) => (key === 'x-trust' ? undefined : value))
  assert.match(toOpenApi(text).text, /x-trust/)
  assert.deepEqual(JSON.parse(stripped), openApiOf(text))
})

const STALE = {
  'an instance': [
    `${RECORD}/generics.yml`,
    (api) => (api.components.schemas.ChainOfInt.properties.value = str),
    '/components/schemas/ChainOfInt/x-trust',
  ],
  'an ext': [
    `${RECORD}/generics.yml`,
    (api) => delete api.components.schemas.TreePage.properties.next,
    '/components/schemas/TreePage/x-trust',
  ],
  'an operation': [
    `${RECORD}/operations.yml`,
    (api) => api.paths['/trees/{id}'].get.parameters.pop(),
    '/paths/~1trees~1{id}/get/x-trust',
  ],
}

for (const [name, [file, edit, pointer]] of Object.entries<any>(STALE)) {
  test(`content wins over the stale hint of ${name}, and the other hints hold`, () => {
    const [hinted, plain]: any[] = [toOpenApi(read(file)).document, openApiOf(read(file))]
    for (const document of [hinted, plain]) edit(document)
    const { text, diagnostics } = fromOpenApi(dump(hinted), { noInfer: true })
    assert.deepEqual(
      diagnostics.map((one) => [one.code, one.pointer]),
      [['stale-hint', pointer]],
    )
    assert.deepEqual(openApiOf(text), plain)
    assert.match(text, /args: |traits\./)
  })
}

test('hints that make no sound model are all dropped', () => {
  const hinted: any = toOpenApi(read(`${RECORD}/generics.yml`)).document
  hinted['x-trust'].generics.List.items = {
    'x-trust': { applies: 'List', args: { T: { type: 'array', items: { 'x-trust': { param: 'T' } } } } },
  }
  const { text, diagnostics } = fromOpenApi(hinted, { noInfer: true })
  assert.deepEqual(new Set(codesOf(diagnostics)), new Set(['stale-hint']))
  assert.deepEqual(toOpenApi(text).document, openApiOf(read(`${RECORD}/generics.yml`)))
})

test('the readers and writers meet in the AST', () => {
  const { api } = readTrust("defs: {A: {type: obj, vars: {b: {type: int, opt: true, 'null': true}}}}")
  const { type, optional } = (api.defs!.get('A')!.type as any).vars.get('b')
  assert.deepEqual([type.kind, type.nullable, optional], ['int', true, true])
  assert.equal(writeTrust(readOpenApi(writeOpenApi(api).text).api), writeTrust(api))
  const unsound = { ...api, defs: new Map([['A', { type: { kind: 'ref', target: { name: 'B' }, keywords: {} } }]]) } as const
  assert.deepEqual(codesOf(failureOf(() => writeOpenApi(unsound))), ['dangling-path'])
})

test('a constraint on a parameter and the same on its argument both hold', () => {
  const generic = 'M: {type: obj, vars: {a: {param: T, maxLength: 5, title: t}, b: {param: U, enum: [a, b]}}}'
  const defs = `{${generic}, Y: {path: defs.M, args: {T: {type: str, maxLength: 2}, U: {type: enum, vals: [b, c]}}}}`
  assert.deepEqual(schemasOf(defs).Y.properties, {
    a: { ...str, maxLength: 2, title: 't', allOf: [{ maxLength: 5 }] },
    b: { ...str, enum: ['b', 'c'], allOf: [{ enum: ['a', 'b'] }] },
  })
  comesBack(`defs: ${defs}`)
})

test('a generic that mixes an inline argument comes back', () => {
  comesBack(`defs:
  W: {type: obj, mix: [{param: T}], vars: {k: {type: str}}}
  Y: {path: defs.W, args: {T: {type: obj, vars: {z: {type: int}}}}}
  E: {type: obj, ext: {path: defs.W, args: {T: {type: obj, vars: {z: {type: int}}}}}, vars: {e: {type: str}}, title: t}`)
})

test('an inline ADT as the argument of a def gets a name of its own', () => {
  const defs = `{${PAGE}, X: {path: defs.Page, args: {T: {type: obj, adt: {var: k, map: {a: {}}}}}}}`
  assert.deepEqual(schemasOf(defs).X, page(ref('XAdt')))
})

test('a trait that a path and its operation both mix counts once', () => {
  const mix = 'mix: [{path: traits.B}]'
  const trust = `{traits: {B: {responses: {429: {description: Slow.}}}}, ops: {/a: [{type: ALL, ${mix}}, {type: GET, ${mix}}]}}`
  assert.deepEqual(yaml(comesBack(trust)).ops['/a'].at(-1).mix, [{ path: 'traits.B' }])
})

test('a const comes back from 3.0', () => {
  comesBack('{openapi: 3.0.3, defs: {A: {type: const, val: 3}, B: {type: const, val: null}}}')
})
