import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import Core from '@stoplight/spectral-core'
import { lint } from '../converters/index.ts'
import ruleset from '../converters/lint/ruleset.ts'
import { lintFiles } from '../converters/node.ts'
import { codesOf, openApi, withSchemas, yaml } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

/** `@A` is a reference to A. */
const parse = (text) => yaml(text.replace(/@(\w+)/g, "{$$ref: '#/components/schemas/$1'}"))
const schemas = (text, version = '3.0.3') => withSchemas(parse(text), version)
const paths = (text) => openApi({ paths: parse(text), components: { parameters: { Id: { name: 'id', in: 'path' } } } })
const ownCodes = (document) => Object.keys(ruleset.rules).filter((code) => ruleset.rules[code].then.function(document).length > 0)

const tagged = (more = '') => `{type: object, required: [k], properties: {k: {type: string${more}}}}`
const choice = (a, mapping = '{}', members = '@A') =>
  schemas(`{A: ${a}, B: ${tagged()}, X: {oneOf: [${members}], discriminator: {propertyName: k, mapping: ${mapping}}}}`)

/** A grandchild that requires a name inside the items of a map of an inherited property. */
const refined = (name) => {
  const deep = (keys) => `{properties: {plots: {additionalProperties: {items: {properties: {soil: ${keys}}}}}}}`
  const own = deep(`{properties: {depth: {}}, required: [${name}]}`)
  return schemas(`{Soil: {properties: {ph: {}}}, A: ${deep('@Soil')}, B: {allOf: [@A]}, X: {allOf: [@B, ${own}]}}`)
}
const OK = 'responses: {204: {}}'
const answers = (responses) => paths(`{/a: {get: {responses: ${responses}}}}`)

/** For each rule: documents on which it fires, and their near twins on which all stay quiet. */
const ROWS = {
  'unsatisfiable-all-of': [
    [schemas('X: {allOf: [{type: string}, {type: integer}]}'), schemas('X: {allOf: [{type: number}, {type: integer}]}')],
    [
      schemas('{A: {properties: {a: {enum: [x]}}}, X: {allOf: [@A, {properties: {a: {enum: [y]}}}]}}'),
      schemas('X: {properties: {a: {type: string}}, oneOf: [{properties: {a: {type: integer}}}, {properties: {b: {}}}]}'),
    ],
  ],
  'required-undeclared': [
    [
      schemas('X: {properties: {name: {}}, required: [nmae]}'),
      schemas('{A: {properties: {a: {}}}, X: {allOf: [@A, {properties: {b: {}}, required: [a]}]}}'),
    ],
    [
      schemas('X: {properties: {a: {}}, oneOf: [{required: [b]}]}'),
      schemas('X: {properties: {a: {}}, oneOf: [{required: [a]}]}'),
    ],
    [
      schemas('X: {properties: {a: {}}, required: [b], additionalProperties: false}'),
      schemas('{X: {properties: {a: {}}, required: [b]}, Y: {allOf: [@X, {properties: {b: {}}}]}}'),
    ],
    [refined('pH'), refined('ph')],
  ],
  'discriminator-missing': [
    [choice('{type: object}'), choice('{allOf: [@B]}')],
    [
      schemas('X: {type: object, discriminator: {propertyName: k}}'),
      schemas(`{X: {type: object, discriminator: {propertyName: k}}, A: {allOf: [@X, ${tagged()}]}}`),
    ],
  ],
  'discriminator-optional': [[choice('{properties: {k: {}}}'), choice(tagged())]],
  'discriminator-unmapped': [
    [choice(tagged(), '{a: Gone}'), choice(tagged(), '{a: A}')],
    [choice(tagged(), '{b: B}'), choice('{oneOf: [@B]}', '{b: B}')],
  ],
  'discriminator-enum': [
    [choice(tagged(', enum: [b]'), '{a: A}'), choice(tagged(', enum: [a]'), '{a: A}')],
    [choice(tagged(', enum: [a]')), choice(tagged(', enum: [A]'))],
  ],
  'discriminator-inline': [[choice(tagged(), '{}', `@A, ${tagged()}`), choice(tagged(), '{}', '@A, @B')]],
  'nullable-ignored': [
    [schemas("{A: {}, X: {$ref: '#/components/schemas/A', nullable: true}}"), schemas('X: {type: string, nullable: true}')],
    [
      schemas('{A: {}, X: {allOf: [@A], nullable: true}}'),
      schemas('X: {properties: {nullable: {type: boolean}}, example: {nullable: true}}'),
    ],
    [schemas('X: {type: string, nullable: true}', '3.1.0'), schemas("X: {type: [string, 'null']}", '3.1.0')],
    [schemas('X: {type: string, nullable: true, enum: [a]}'), schemas('X: {type: string, nullable: true, enum: [a, null]}')],
  ],
  'nullable-member': [
    [
      schemas('X: {oneOf: [{type: string}, {nullable: true}]}'),
      schemas('X: {oneOf: [{type: string}, {nullable: true, enum: [null]}]}'),
    ],
    [schemas('{A: {}, X: {allOf: [@A, {nullable: true}]}}'), schemas('{A: {}, X: {allOf: [@A, {description: d}]}}')],
  ],
  'ref-siblings': [
    [
      schemas("{A: {}, X: {$ref: '#/components/schemas/A', title: t}}"),
      schemas("{A: {}, X: {$ref: '#/components/schemas/A', title: t}}", '3.1.0'),
    ],
    [
      schemas("{A: {}, X: {$ref: '#/components/schemas/A', type: object}}"),
      schemas('X: {properties: {$ref: {}, a: {}}, example: {$ref: a, b: 1}}'),
    ],
  ],
  'dangling-reference': [[schemas('X: @Gone'), schemas("X: {default: {$ref: '#/gone'}}")]],
  'wrong-kind-reference': [
    [
      answers("{200: {$ref: '#/components/parameters/Id'}}"),
      schemas("{A: {items: {}}, X: {$ref: '#/components/schemas/A/items'}}"),
    ],
    [
      schemas("{A: {properties: {}}, X: {$ref: '#/components/schemas/A/properties'}}"),
      schemas("{A: {x-b: {}}, X: {$ref: '#/components/schemas/A/x-b'}}"),
    ],
    [schemas("X: {$ref: '#/info/title'}"), schemas('{A: true, X: @A}', '3.1.0')],
  ],
  'success-response-missing': [
    [answers('{404: {}}'), answers('{404: {}, 3XX: {}}')],
    [paths('{/a: {get: {}}}'), answers('{default: {}}')],
    [openApi({ webhooks: parse('a: {post: {responses: {400: {}}}}') }), openApi({ webhooks: parse('a: {post: {}}') })],
  ],
  'invalid-media-type': [[answers('{200: {content: {json: {}}}}'), answers("{200: {content: {'*/*': {}, 'a/b+c; d=e': {}}}}")]],
  'duplicate-operation-id': [
    ["$ref: '#/components/pathItems/A'", ''].map((keys) =>
      openApi(
        parse(`{webhooks: {a: {put: {operationId: a}}, b: {${keys}}}, components: {pathItems: {A: {put: {operationId: a}}}}}`),
      ),
    ),
    [
      paths(`{/a: {get: {operationId: a, ${OK}}, put: {operationId: a, ${OK}}}}`),
      paths(`{/a: {get: {operationId: a, ${OK}}, put: {operationId: b, ${OK}}}}`),
    ],
  ],
  'path-variable-undeclared': [
    [
      paths(`{'/{id}': {get: {parameters: [{name: id, in: query}], ${OK}}}}`),
      paths(`{'/{id}': {parameters: [{$ref: '#/components/parameters/Id'}], get: {${OK}}}}`),
    ],
  ],
}

for (const code of Object.keys(ruleset.rules)) {
  test(`${code} fires`, () =>
    ROWS[code].forEach(([faulty]) => assert.deepEqual(ownCodes(faulty), [code], JSON.stringify(faulty))))
  test(`${code} stays quiet`, () =>
    ROWS[code].forEach(([, sound]) => assert.deepEqual(ownCodes(sound), [], JSON.stringify(sound))))
}

test('our rules run as a ruleset of Spectral itself', async () => {
  const spectral = new Core.Spectral()
  spectral.setRuleset(ruleset)
  const [found] = await spectral.run(JSON.stringify(schemas('X: {properties: {a: {}}, required: [b]}')))
  assert.deepEqual([found.code, found.path], ['required-undeclared', ['components', 'schemas', 'X', 'required']])
})

const TRUST = `openapi: 3.1.0
ops:
  /a/{id}:
    - name: a b
      type: GET
      res: {path: defs.Page, args: {T: {type: str}}}
defs:
  Page:
    type: obj
    vars: {item: {param: T}}
    required: [itme]
  A:
    type: obj
    vars:
      n: {type: int}
  B:
    type: obj
    mix: [{path: defs.A}]
    vars:
      n: {type: str}
`

test("findings on a Trust file point to its own lines, Spectral's too", async () => {
  const { ok, diagnostics } = await lint(TRUST, { file: 'api.yml' })
  const lineOf = (code) => diagnostics.filter((one) => one.code === code).map(({ line }) => line)
  assert.deepEqual(
    [
      'path-variable-undeclared',
      'operation-operationId-valid-in-url',
      'required-undeclared',
      'unsatisfiable-all-of',
      'path-params',
    ].map(lineOf),
    [[4], [4], [11], [20], []],
  )
  assert.deepEqual([ok, diagnostics.find(({ related }) => related)!.related!.line], [false, 15])
})

test('a finding in another file of a set is in that file', async () => {
  const folder = folderWith({
    'api.yaml': schemas("X: {items: {$ref: 'b/B.yaml'}}"),
    'b/B.yaml': 'properties: {a: {}}\nrequired: [b]\nmaxLength: x',
  })
  const found = (await lintFiles(join(folder, 'api.yaml'))).diagnostics.filter(({ file }) => file === join(folder, 'b/B.yaml'))
  assert.deepEqual(
    found.map(({ code, line }) => [code, line]),
    [
      ['oas3-schema', 3],
      ['required-undeclared', 2],
    ],
  )
})

test('Swagger is linted at its own lines', async () => {
  const { diagnostics } = await lint('swagger: "2.0"\ndefinitions:\n  A:\n    properties: {a: {}}\n    required: [b]')
  assert.deepEqual(
    ['oas2-schema', 'required-undeclared'].map((code) => diagnostics.find((one) => one.code === code)?.line),
    [1, 5],
  )
})

test('warnings fail only with strict, and input that cannot be read is a finding', async () => {
  assert.deepEqual([(await lint(openApi({}))).ok, (await lint(openApi({}), { strict: true })).ok], [true, false])
  assert.deepEqual(codesOf((await lint('defs: {A: {type: strr}}')).diagnostics), ['unknown-type'])
})

test("the user's ruleset replaces spectral:oas, and may set our rules and have functions", async () => {
  const folder = folderWith({
    'api.yaml': schemas('{X: {properties: {a: {}}, required: [b]}, Y: {nullable: true}}'),
    '.spectral.yaml': `
extends: [[spectral:oas, off], ./base.yaml]
functions: [shout]
rules:
  required-undeclared: error
  nullable-ignored: off
  info-contact: true
  loud: {given: $.info.title, then: {function: shout}}
  broken: {given: $, then: {function: shout}}
`,
    'base.yaml': 'rules: {licensed: {given: $.info, then: {field: license, function: truthy}}}',
    'functions/shout.js': 'export default (text) => (text === text.toUpperCase() ? [] : [{ message: "Too quiet." }])',
  })
  const { diagnostics } = await lintFiles(join(folder, 'api.yaml'))
  assert.deepEqual(diagnostics.map(({ severity, code }) => `${severity} ${code}`).toSorted(), [
    'error required-undeclared',
    'warning info-contact',
    'warning licensed',
    'warning loud',
    'warning rule-crashed',
  ])
})

test('nothing is fetched, for a document or for a ruleset', async () => {
  let requests = 0
  const server = createServer((_, response) => response.end(`${requests++}`)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as any).port}`
  const rulesets = {
    'a.yaml': `extends: ${url}/rules.yaml`,
    'b.yaml': `extends: ${url}/rules`,
    'c.yaml': `extends: ${url}/rules.js`,
    'd.js': `export { default } from '${url}/rules.js'`,
    'e.yaml': 'extends: ./a.yaml',
  }
  const folder = folderWith({ 'api.yaml': schemas(`X: {$ref: '${url}/a.yaml'}`), ...rulesets })
  try {
    assert.ok(codesOf((await lintFiles(join(folder, 'api.yaml'))).diagnostics).includes('remote-reference'))
    for (const file of [...Object.keys(rulesets).map((name) => join(folder, name)), `${url}/rules.yaml`]) {
      const [found] = (await lintFiles(join(folder, 'api.yaml'), { ruleset: file })).diagnostics
      assert.match(`${found.code} ${found.message}`, /^bad-ruleset .*never fetches/)
    }
  } finally {
    server.close()
  }
  assert.equal(requests, 0)
})

test('a path item of 3.1 may be a reference, and may not have other keys', async () => {
  const errorsOf = async (more) => {
    const item = { $ref: '#/components/pathItems/A', ...more }
    const { diagnostics } = await lint(openApi({ paths: { '/a': item }, components: { pathItems: { A: {} } } }))
    return codesOf(diagnostics.filter(({ severity }) => severity === 'error'))
  }
  assert.deepEqual([await errorsOf({}), await errorsOf({ gte: {} })], [[], ['oas3-schema']])
})
