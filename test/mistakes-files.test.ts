// Mistakes that are about a whole file, and the APIs under corpus/by-hand, which are written as a newcomer would.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { ApifoldError, lint, toOpenApi } from '../converters/index.ts'
import { toOpenApiFiles } from '../converters/node.ts'
import { codesOf, failureOf, openApiOf, read, ref } from './support/convert.ts'
import { apifold, folderWith } from './support/folder.ts'
import { holds } from './support/property.ts'
import { test } from './support/test.ts'

function diagnosticsOf(text) {
  try {
    return toOpenApi(text).diagnostics
  } catch (error) {
    if (error instanceof ApifoldError) return error.diagnostics
    throw error
  }
}

for (const name of ['library-short', 'kennel-short', 'ferry-long', 'bakery-long']) {
  test(`each line of ${name}.yml draws the one diagnostic that its comment names`, () => {
    const text = read(`corpus/by-hand/${name}.yml`)
    const expected = text
      .split('\n')
      .flatMap((line, index) => (/ # ([a-z-]+)$/.test(line) ? `${index + 1} ${line.split(' # ')[1]}` : []))
    assert.deepEqual(
      diagnosticsOf(text).map(({ line, code }) => `${line} ${code}`),
      expected,
    )
  })
}

const SHORT = 'ops:\n  GET /trees: {res: seq<Tree>}\ndefs:\n  Tree: {vars: {nick?: str, rings: int}}\n'

test('a file in the short form that does not say so is told once', () => {
  for (const text of [SHORT, SHORT.slice(SHORT.indexOf('defs')), `trust: '2'\n${SHORT}`]) {
    const [found, ...others] = diagnosticsOf(text)
    assert.deepEqual([found.code, found.severity, found.line, others], ['needs-format-2', 'error', 1, []])
    assert.match(found.remedy, /"trust: 2"/)
  }
  const [, slip] = diagnosticsOf(SHORT.replace('str', 'uuid'))
  assert.equal(slip.remedy, 'Did you mean "str(uuid)"?')
})

test('a file in format 1 with a few short forms is told their long forms', () => {
  const text = 'ops: {/a: [{type: GET, res: {path: defs.A}}]}\ndefs: {A: {type: obj, vars: {a: str, b: int}}}'
  assert.deepEqual(codesOf(diagnosticsOf(text)), ['bad-value', 'bad-value'])
})

test('in format 1 a wrong guess that has a meaning keeps it, and the warning says what is lost', () => {
  const { document, diagnostics } = toOpenApi(`
trust: '2'
ops: {/a: [{type: POST, body: {path: defs.A}}]}
defs:
  A: {type: obj, vars: {a: {type: str, optional: true}, b?: {type: str}}}
  B: {type: obj, required: [title], vars: {title: {type: str}, price: {type: dec}}}
`)
  const { A, B } = document.components!.schemas as any
  assert.deepEqual(
    [A.required, B.required],
    [
      ['a', 'b?'],
      ['title', 'price'],
    ],
  )
  const said = [
    /"trust: 2", with no quotes/,
    /no request body/,
    /"a" is required/,
    /"opt: true"/,
    /"price" is required too.*"opt: true" to "price"/,
  ]
  assert.deepEqual(
    diagnostics.map(({ severity }) => severity),
    said.map(() => 'warning'),
  )
  said.forEach((pattern, index) => assert.match(`${diagnostics[index].message} ${diagnostics[index].remedy}`, pattern))
})

test('the keywords of OpenAPI mean in both formats what they mean there', () => {
  const tree = '{$ref: "#/components/schemas/Tree"}'
  const defs = `defs:\n  Tree: {type: obj, required: [a], properties: {a: {type: str, enum: [x]}, b: {type: seq, items: ${tree}}}}`
  const properties = { a: { type: 'string', enum: ['x'] }, b: { type: 'array', items: ref('Tree') } }
  for (const head of ['', 'trust: 2\n'])
    assert.deepEqual(openApiOf(head + defs, { strict: true }).components.schemas.Tree, {
      type: 'object',
      required: ['a'],
      properties,
    })
})

test('a wrong number of type arguments is one error that counts them', () => {
  const said = (type) =>
    diagnosticsOf(`trust: 2\ndefs:\n  Pair<A, B>: A | B\n  X: ${type}`).map(({ line, message }) => [line, message])
  for (const [type, given] of [
    ['Pair', 'none'],
    ['seq<Pair<str>>', 1],
    ['Pair<str, str, int, int>', 4],
  ])
    assert.deepEqual(said(type), [[4, `"Pair" takes 2 type arguments, and has ${given} here.`]])
})

test('the sections of OpenAPI in a Trust file are never passed over', () => {
  const [found] = failureOf(() => toOpenApi('trust: 2\nopenapi: 3.1.0\ncomponents: {schemas: {A: str}}'))
  assert.match(found.remedy, /"defs"/)
  for (const other of ['paths: {}', 'components: {schemas: {}}'])
    assert.deepEqual(codesOf(toOpenApi(`openapi: 3.1.0\n${other}\ndefs: {A: {type: str}}`).diagnostics), ['mixed-notation'])
})

test('a param of a trait that is named like a variable of the path must say that it is in the path', () => {
  const text = (key) =>
    `trust: 2\ntraits: {One: {params: {${key}: int}}}\nops:\n  GET /a/{id}: {mix: [One]}\n  PUT /a/{id}: {mix: [One]}`
  assert.deepEqual(
    diagnosticsOf(text('id')).map(({ line, remedy }) => [line, remedy]),
    [[2, 'Write its key as "path id".']],
  )
  assert.deepEqual(diagnosticsOf(text('path id')), [])
})

test('each file of a set is told its own format, with the names of all parts', () => {
  const folder = folderWith({
    'api.yml': 'trust: 2\nopenapi: 3.1.0\nparts: [more.yml]\ndefs:\n  A: Array<B>\n  C: other.yml#Tre\n',
    'more.yml': 'defs:\n  B: {type: seq, item: A}\n',
    'other.yml': 'defs:\n  Tree: {type: obj}\n',
  })
  assert.deepEqual(
    failureOf(() => toOpenApiFiles(`${folder}/api.yml`)).map(({ remedy }) => remedy),
    ['seq<B>', 'other.yml#Tree', '{path: defs.A}'].map((text) => `Did you mean "${text}"?`),
  )
})

test('what lint finds in a Trust file has its remedy in Trust, and is said once', async () => {
  const adt = (more) => `defs: {Tree: {type: obj, ${more}adt: {var: kind, map: {oak: {}}}}}`
  const found = (await lint(adt(''))).diagnostics.find(({ code }) => code === 'discriminator-missing')!
  const vars = /"(vars: .*?)"/.exec(found.remedy)![1]
  const query = "ops: {'/a/{id}': [{type: GET, params: [{name: id, type: str}]}]}"
  const folder = folderWith({ 'bad.yml': adt(''), 'good.yml': adt(`${vars}, `), 'query.yml': query })
  assert.ok(apifold(folder, 'to-open-api bad.yml').stderr.includes(found.remedy))
  assert.equal(apifold(folder, 'to-open-api good.yml --strict').status, 0)
  const { status, stderr } = apifold(folder, 'to-open-api query.yml')
  assert.deepEqual([status, stderr.includes('"loc: path"'), stderr.includes('has no param')], [0, true, false])
})

test('no guess at a mistake crashes, or puts a control character into a message', () => {
  const words =
    'Tree T string seq Array Record enum str Optional null undefined < > [ ] ( ) | & ? , \' " # 1 __proto__ \u001b'.split(' ')
  const text = fc.array(fc.constantFrom(...words, ' '), { maxLength: 7 }).map((parts) => parts.join(''))
  const keys = `type vars params res req responses mix path args schema in loc name optional required nullable 200 a? a/b header
    security tags extends body form content adt map var of vals item properties description $ref`.split(/\s+/)
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.constantFrom(null, true, false, 1, 'Tree', 'header')),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...keys) }, text), tie('value'), {
        maxKeys: 4,
        noNullPrototype: true,
      }),
    ),
  }))
  holds(fc.tuple(fc.boolean(), value, value), 600, ([isShort, type, operation]) => {
    const ops = isShort ? { 'GET /a/{id}': operation } : { '/a/{id}': [operation] }
    for (const { message, remedy } of diagnosticsOf({
      ...(isShort && { trust: 2 }),
      ops,
      defs: { Tree: { type: 'obj' }, X: type },
    }))
      assert.doesNotMatch(message + remedy, /\p{Cc}/u)
  })
})
