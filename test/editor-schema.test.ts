// trust.schema.json, judged by Ajv and held against the reader.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { Ajv } from 'ajv'
import fc from 'fast-check'
import { ApifoldError, fromOpenApi, readTrust, toOpenApi } from '../converters/index.ts'
import { parseType, TypeSyntaxError } from '../formats/trust/short/parse-type.ts'
import { trustSchemaText } from '../scripts/trust-schema.ts'
import { pathOf, read, yaml } from './support/convert.ts'
import { schemaDocument, wholeDocument } from './support/open-api-arbitrary.ts'
import { holds } from './support/property.ts'
import { routeDocument } from './support/route-arbitrary.ts'
import { test } from './support/test.ts'
import { trustFile } from './support/trust-arbitrary.ts'

const schema = JSON.parse(read('trust.schema.json'))
const validate = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } }).compile(schema)
const passes = (text) => validate(yaml(text))
const assertPasses = (text) => assert.ok(passes(text), `${JSON.stringify(validate.errors)}\n${text}`)

function diagnosticsOf(text) {
  try {
    return readTrust(text).diagnostics
  } catch (error) {
    if (error instanceof ApifoldError) return error.diagnostics
    throw error
  }
}

const short = (text) => `trust: 2\n${text}`
const inOperation = (keys) => `ops: {GET /a: {${keys}}}`
const inListed = (keys) => `ops: {/a: [{type: GET, ${keys}}]}`

test('the editor schema is up to date', () => assert.equal(read('trust.schema.json'), trustSchemaText()))

test('the editor schema passes the records of the formats and the examples', () => {
  const folders = [...readdirSync(pathOf('corpus')).filter((name) => name.startsWith('format-')), '../examples']
  const files = folders.flatMap((folder) =>
    readdirSync(pathOf(`corpus/${folder}`), { recursive: true, encoding: 'utf8' }).map((name) => `corpus/${folder}/${name}`),
  )
  const trustFiles = files.filter((file) => file.endsWith('.yml'))
  assert.ok(trustFiles.length >= 10)
  for (const file of trustFiles) assertPasses(read(file))
})

for (const [format, options] of Object.entries({ 1: {}, 2: { short: true } })) {
  test(`the editor schema passes what the import writes in format ${format}`, () => {
    for (const arbitrary of [schemaDocument, wholeDocument, routeDocument])
      holds(arbitrary, 150, (document) => assertPasses(fromOpenApi(document, options).text))
  })
}

test('the editor schema passes generics, traits and ADTs in both formats', () => {
  holds(trustFile, 60, (file) => {
    const text = JSON.stringify(file)
    assertPasses(text)
    assertPasses(fromOpenApi(toOpenApi(text).text, { short: true }).text)
  })
})

const TRAIT = 'traits: {Paged: {params: [{name: limit, type: int}]}}'
const ONLY_SHORT = [
  'defs: {A: str}',
  'defs: {A: {type: "map<str, seq<int | null>>", description: Counts.}}',
  'defs: {A: {vars: {a: str(uuid)}}}',
  'defs: {A: {untyped: true, vars: {}}}',
  'defs: {Page<T>: {vars: {item: T}}, A: {ext: Page<str>}, B: {ext: {type: Page<int>}}}',
  'defs: {A: {adt: {var: kind, declare: false, map: {a: {}}}}}',
  'defs: {A: {adt: {var: kind, map: {a: null}}}}',
  'ops: {GET /a: null}',
  'ops: {ALL /a: {summary: Trees}, GET /a: {}}',
  'ops: {"GET /a/{id}": {params: {id: null}}}',
  'openapi: 3.2.0\nops: {PURGE /a: {}}',
  'webhooks: {POST fell: {req: str}}',
  'traits: {A: {headers: {X-Left: int}}}',
  'params: {Limit: {"limit?": int}}\n' + inOperation('params: [params.Limit, {header X-A: str}, {name: b, type: str}]'),
  'responses: {Gone: null}\n' + inOperation('responses: {410: responses.Gone, 204: null}'),
  'bodies: {"Note?": str}\n' + inOperation('req: bodies.Note'),
  'headers: {Left: int}\n' + inOperation('res: {type: str, headers: {X-Left: headers.Left, "X-B?": str}}'),
  `${TRAIT}\n${inListed('mix: [Paged]')}`,
  inOperation('params: {name: str, x-a: int, type: {type: bool, default: true}}'),
  inOperation('callbacks: {done: {"POST {$url}": {req: str}}}'),
  ...['"req?": {type: str}', 'res: null', 'res: str', 'params: {a: {type: str}}', 'res: {content: {text/csv: str}}'].map(
    inListed,
  ),
]

test('the editor schema passes the short forms with "trust: 2", and refuses them without', () => {
  for (const text of ONLY_SHORT) {
    assert.deepEqual(diagnosticsOf(short(text)), [], text)
    assertPasses(short(text))
    for (const long of [text, `trust: 1\n${text}`]) assert.ok(!passes(long), long)
  }
})

test('the editor schema passes the long forms in both formats', () => {
  const sound = [
    'defaults: {security: [{key: []}], req: {form: text/plain}}\ncomponents: {securitySchemes: {key: {type: mutualTLS}}}',
    'traits: {A: {security: [], meta: {X-Left: {type: int}}}}',
    'defs: {A: {type: null}, B: {type: const, val: "[?]"}, C: {type: str, null: true}}',
    'ops: {/a b: [{type: GET}], GET /c: [{type: PUT}]}',
    `${TRAIT}\n${inListed('mix: [{path: traits.Paged}], res: {status: 2XX}')}`,
  ]
  for (const text of sound) for (const file of [text, short(text)]) assertPasses(file)
  assertPasses('defaults: {req: {required: true}}')
})

test('the editor schema refuses the usual mistakes, as the reader does', () => {
  const inBoth = [
    'def: {}',
    'defs: {A: {typ: str}}',
    'defs: {A: {type: map, val: {pth: a}}}',
    'defs: {A: {vars: {a: {type: str, optional: true}}}}',
    'defs: {A: {vars: {a: {type: str, required: true}}}}',
    'defs: {A: {adt: {map: {}}}}',
    'ops: {/a: {get: {}}}',
    'ops: {/a: [{type: get}]}',
    'openapi: 3.1.0\nops: {/a: [{type: GTE}]}',
    ...['nme: a', 'res: {frm: a}', 'res: {status: 2000}', 'params: [{name: a, in: query}]'].map(inListed),
    inListed('responses: {404: {status: 404}}'),
  ]
  const inShort = [
    ...['Tree[]', 'str?', 'seq<str', 'str |', 'enum<a, b>', 'str int', ''].map((type) => `defs: {A: "${type}"}`),
    'defs: {A: {type: map<str, int>}}',
    'defs: {A: {vars: {a: null}}}',
    'defaults: {req: {required: true}}',
    'ops: {get /a: {}}',
    'openapi: 3.1.0\nops: {GTE /a: {}}',
    'ops: {ALL /a: {res: str}}',
    ...['type: GET', 'body: str', 'params: {a: {type: str, loc: header}}', 'params: [{a: {tpe: str}}]'].map(inOperation),
  ]
  for (const text of [...inBoth, 'defs: {A: {type: strr}}', 'trust: 3', 'trust: two', ...[...inBoth, ...inShort].map(short)]) {
    assert.notDeepEqual(diagnosticsOf(text), [], text)
    assert.ok(!passes(text), text)
  }
})

test('the editor schema passes every type that the parser reads', () => {
  const name = fc.constantFrom('str', 'null', 'enum', 'enumé', '𝒜', 'a.b-c_$', '../ü.yml#A', 'o.yml# enum', 'dec( a+b/c )')
  const value = fc.constantFrom('a b', '1', "'<,''|>'", String.raw`"\">\\"`, '(?)')
  const { type } = fc.letrec<{ type: string }>((tie) => ({
    type: fc.oneof(
      { maxDepth: 4 },
      name,
      fc.array(value, { minLength: 1, maxLength: 3 }).map((values) => `enum <${values.join(' | ')}>`),
      tie('type').map((inner) => `( ${inner}\n)`),
      fc.tuple(tie('type'), tie('type')).map((members) => members.join('|')),
      fc.tuple(name, tie('type'), tie('type')).map(([generic, ...args]) => `${generic}<${args.join(', ')} >`),
    ),
  }))
  let parsed = 0
  holds(type, 1000, (text) => {
    try {
      parseType({ text, params: [], within: new Map(), key: 'type' })
    } catch (error) {
      if (error instanceof TypeSyntaxError) return
      throw error
    }
    parsed++
    assert.ok(validate({ trust: 2, defs: { A: text } }), text)
  })
  assert.ok(parsed > 500)
})

test('the editor schema describes each key, in the words of its format', () => {
  const keyOf = (definition, key) => {
    const own = schema.definitions[definition].properties[key]
    return own.$ref ? keyOf(own.$ref.split('/')[2], key) : own
  }
  for (const [name, { properties = {} }] of Object.entries<any>(schema.definitions))
    for (const key of Object.keys(properties)) assert.match(keyOf(name, key).description, /\.$/, `${name} ${key}`)
  assert.match(keyOf('short.var', 'vars').description, /ends in "\?"/)
  assert.doesNotMatch(keyOf('long.var', 'vars').description, /\?/)
})
