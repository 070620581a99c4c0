import assert from 'node:assert/strict'
import { Validator } from '@seriousme/openapi-schema-validator'
import Functions from '@stoplight/spectral-functions'
import Rulesets from '@stoplight/spectral-rulesets'
import { lint } from '../converters/index.ts'
import { CORRECTIONS } from '../converters/lint/corrections/table.ts'
import { read, yaml } from './support/convert.ts'
import { test } from './support/test.ts'

const ALL = { extends: [[Rulesets.oas, 'all']] }

/** The version, then the other keys. `@A` is a reference to the schema A. */
function documentOf(text) {
  const [, version, rest] = /^(\S+) (.*)$/s.exec(text)!
  const home = version === '2.0' ? 'definitions' : 'components/schemas'
  const keys = yaml(`{${rest.replace(/@(\w+)/g, `{$$ref: '#/${home}/$1'}`)}}`)
  const head = version === '2.0' ? { swagger: version } : { openapi: `${version}.0` }
  return { ...head, info: { title: 't', version: '1' }, ...keys }
}

async function found(code, text, ruleset: object = ALL) {
  const { diagnostics } = await lint(documentOf(text), { ruleset })
  assert.deepEqual(
    diagnostics.filter((one) => one.code === 'rule-crashed' || one.code === 'bad-ruleset' || one.message.includes('{{')),
    [],
  )
  return diagnostics.filter((one) => one.code === code)
}

const schemas = (version, text, more = 'paths: {}') => `${version} ${more}, components: {schemas: {${text}}}`
const beside = (keys) => schemas('3.1', `A: {}, B: {$ref: '#/components/schemas/A', ${keys}}`)
const get = (version, operation, more = '') => `${version} paths: {/a: {get: {${operation}}}}, ${more}`
const query = (operation, more = '') => `3.2 paths: {/a: {query: {${operation}}}}, ${more}`
const copy = (operation) => `3.2 paths: {/a: {additionalOperations: {COPY: {${operation}}}}}`
const hook = (operation) => `3.1 webhooks: {a: {post: {${operation}}}}`
const draft = (version, operation) => `${version} paths: {x-draft: {get: {${operation}}}}`
const uses = (name) => `paths: {/a: {get: {parameters: [{name: a, in: query, schema: @${name}}]}}}`
const secured = (version, requirement, scheme) =>
  get(version, `security: [{${requirement}}]`, `components: {securitySchemes: {s: {${scheme}}}}`)
const link = (version, keys) => `${version} components: {links: {L: {operationId: a, ${keys}}}}`
const example = (version, keys) => `${version} components: {examples: {E: {${keys}}}}`
const OAUTH = 'type: oauth2, flows: {password: {tokenUrl: /t, scopes: {read: r}}}'
const BY_URI = "'#/components/securitySchemes/s'"
const FAMILY = 'P: {discriminator: {propertyName: k}}, C: {allOf: [@P]}'
const ID = '{name: id, in: path, required: true}'
const FORM = 'consumes: [text/plain], parameters: [{name: a, in: formData}]'

/** For each rule: a document on which it must stay quiet, and a near twin on which it must fire once. */
const ROWS = {
  'array-items': [
    [schemas('3.1', 'A: {type: array}'), schemas('3.0', 'A: {type: array}')],
    [schemas('3.0', 'A: {example: {type: array}}'), schemas('3.0', "A: {$ref: '#/x-a'}", 'x-a: {type: array}')],
    [schemas('3.0', 'A: {default: {type: array}}'), schemas('3.0', 'A: {properties: {default: {type: array}}}')],
    ['2.0 definitions: {A: {type: array}}', get('2.0', 'parameters: [{name: a, in: query, type: array}]')],
  ],
  'duplicated-entry-in-enum': [
    [schemas('3.1', 'A: {const: {enum: [1, 1]}}'), schemas('3.1', 'A: {enum: [1, 1]}')],
    [beside('enum: [1]'), beside('enum: [1, 1]')],
    [hook(''), hook('parameters: [{schema: {enum: [1, 1]}}]')],
  ],
  'typed-enum': [
    [schemas('3.1', 'A: {type: number, const: 1}, B: {const: 1}'), schemas('3.1', 'A: {type: string, const: 1}')],
    [schemas('3.1', "A: {type: [string, 'null'], enum: [a, null]}"), schemas('3.1', 'A: {type: [string], enum: [a, null]}')],
    [schemas('3.1', 'A: {examples: [{type: string, enum: [1]}]}'), beside('type: string, enum: [1]')],
    [hook(''), hook('parameters: [{schema: {type: string, enum: [1]}}]')],
  ],
  'license-url': [['3.1 info: {license: {name: a, identifier: MIT}}', '3.1 info: {license: {name: a}}']],
  'no-eval-in-markdown': [[example('3.1', "value: {title: 'eval('}"), beside("description: 'eval('")]],
  'no-script-tags-in-markdown': [[example('3.0', "value: {title: '<script'}"), example('3.0', "description: '<script'")]],
  'no-$ref-siblings': [
    [
      "3.0 paths: {/a: {}, /b: {$ref: '#/paths/~1a', summary: s}}",
      schemas('3.0', "A: {}, B: {$ref: '#/components/schemas/A', x-a: 1}"),
    ],
  ],
  'operation-description': [[query('description: d'), query('')]],
  'operation-operationId': [[draft('3.1', ''), hook('')]],
  'operation-operationId-valid-in-url': [[copy('operationId: a'), copy('operationId: a b')]],
  'operation-singular-tag': [[hook('tags: [a]'), hook('tags: [a, b]')]],
  'operation-tags': [
    [copy('tags: [a]'), "3.1 paths: {/a: {$ref: '#/components/pathItems/A'}}, components: {pathItems: {A: {get: {}}}}"],
    [hook('tags: [a]'), hook('tags: []')],
  ],
  'operation-operationId-unique': [
    [
      '3.0 paths: {/a: {get: {operationId: a}}, x-b: {get: {operationId: a}}}',
      "3.1 paths: {/a: {$ref: '#/components/pathItems/A'}, /b: {$ref: '#/paths/~1a'}}, components: {pathItems: {A: {get: {operationId: a}}}}",
    ],
  ],
  'operation-parameters': [[query(`parameters: [${ID}]`), query(`parameters: [${ID}, ${ID}]`)]],
  'operation-tag-defined': [[query('tags: [a]', 'tags: [{name: a, parent: b}, {name: b}]'), hook('tags: [a]')]],
  'operation-success-response': [[get('3.0', 'responses: {101: {}}'), get('3.0', 'responses: {default: {}}')]],
  'path-declarations-must-exist': [["3.1 paths: {'x-{}': 1}", "3.1 paths: {'/{}': {}}"]],
  'path-keys-no-trailing-slash': [['3.1 paths: {x-a/: 1}', '3.1 paths: {/a/: {}}']],
  'path-not-include-query': [["3.1 paths: {'x-a?': 1}", "3.1 paths: {'/a?': {}}"]],
  'path-params': [
    ["3.0 paths: {'/{a.b}': {get: {parameters: [{name: a.b, in: path, required: true}]}}}", get('3.0', `parameters: [${ID}]`)],
    [`3.2 paths: {'/{id}': {query: {parameters: [${ID}]}}}`, query(`parameters: [${ID}]`)],
    [
      `3.1 paths: {'/{id}': {$ref: '#/components/pathItems/A', parameters: [${ID}]}}, components: {pathItems: {A: {get: {}}}}`,
      "3.1 paths: {'/{id}': {$ref: '#/components/pathItems/A'}}, components: {pathItems: {A: {get: {}}}}",
    ],
  ],
  'oas2-anyOf': [['2.0 definitions: {A: {properties: {anyOf: {}}}}', '2.0 definitions: {A: {anyOf: []}}']],
  'oas2-oneOf': [['2.0 definitions: {A: {example: {oneOf: 1}}}', '2.0 definitions: {A: {oneOf: []}}']],
  'oas2-operation-formData-consume-check': [[draft('2.0', FORM), get('2.0', FORM)]],
  'oas2-operation-security-defined': [[draft('2.0', 'security: [{s: []}]'), get('2.0', 'security: [{s: []}]')]],
  'oas2-parameter-description': [[`2.0 x-a: {parameters: [${ID}]}`, get('2.0', `parameters: [${ID}]`)]],
  'oas2-unused-definition': [
    [
      get('2.0', 'responses: {200: {schema: @P}}', 'definitions: {P: {discriminator: k}, C: {allOf: [@P]}}'),
      get('2.0', 'responses: {200: {schema: @P}}', 'definitions: {P: {}, C: {allOf: [@P]}}'),
    ],
  ],
  'oas3-schema': [
    [link('3.1', 'server: {url: /}'), link('3.1', 'server: {uri: /}')],
    [link('3.1', 'server: {url: /}'), link('3.1', 'server: {url: /}, description: 1')],
    [link('3.2', 'parameters: {a: 1}'), link('3.2', 'parameters: 1')],
    ['3.1 paths: {}, externalDocs: {url: /a}', '3.1 paths: {}, externalDocs: {url: a b}'],
    ['3.1 paths: {}, externalDocs: {url: /a}', '3.1 externalDocs: {url: /a}, paths: {/a: {gte: {}}}'],
    ['3.2 components: {callbacks: {C: {x-a: 1}}}', '3.2 components: {callbacks: {C: {a: 1}}}'],
    [
      schemas('3.1', 'A: {exclusiveMinimum: true}', "jsonSchemaDialect: 'http://json-schema.org/draft-04/schema#'"),
      schemas('3.1', 'A: {exclusiveMinimum: true}'),
    ],
  ],
  'oas3-api-servers': [[hook(''), '3.1 paths: {}']],
  'oas3-callbacks-in-callbacks': [
    [query('callbacks: {a: {b: {post: {}}}}'), query('callbacks: {a: {b: {post: {callbacks: {}}}}}')],
  ],
  'oas3-examples-value-or-externalValue': [
    [example('3.2', 'dataValue: 1'), example('3.1', 'dataValue: 1')],
    [example('3.2', 'serializedValue: a'), '3.2 components: {mediaTypes: {M: {examples: {a: {summary: s}}}}}'],
  ],
  'oas3-operation-security-defined': [
    [secured('3.1', 's: [admin]', 'type: http'), secured('3.0', 's: [admin]', 'type: http')],
    [secured('3.0', 's: [profile]', 'type: openIdConnect'), secured('3.1', 's: [write]', OAUTH)],
    [secured('3.2', `${BY_URI}: [read]`, OAUTH), secured('3.2', `${BY_URI}: [write]`, OAUTH)],
    [secured('3.2', `${BY_URI}: []`, OAUTH), secured('3.1', `${BY_URI}: []`, OAUTH)],
    [hook('security: [{}]'), hook('security: [{s: []}]')],
  ],
  'oas3-parameter-description': [[hook('parameters: [{in: query, description: d}]'), hook(`parameters: [${ID}]`)]],
  'oas3-server-variables': [
    [
      "3.0 servers: [{url: '/{a}', variables: {a: {default: b}}}]",
      "3.0 servers: [{url: 'http://a:{a}', variables: {a: {default: b}}}]",
    ],
    [query('servers: [{url: /}]'), query("servers: [{url: '/{a}'}]")],
  ],
  'oas3-unused-component': [
    [schemas('3.0', FAMILY, uses('P')), schemas('3.0', FAMILY)],
    [schemas('3.0', `${FAMILY}, D: {allOf: [@C]}`, uses('P')), schemas('3.0', 'P: {}, C: {allOf: [@P]}', uses('P'))],
    [schemas('3.2', 'P: {discriminator: {defaultMapping: C}}, C: {}', uses('P')), schemas('3.2', 'P: {}, C: {}', uses('P'))],
    ['3.1 components: {schemas: {A: {}}}', '3.1 paths: {}, components: {pathItems: {A: {}}}'],
    [
      schemas('3.1', "A: {$dynamicRef: '#b'}, B: {$dynamicAnchor: b}", uses('A')),
      schemas('3.1', 'A: {}, B: {$dynamicAnchor: b}', uses('A')),
    ],
  ],
  'oas3_1-callbacks-in-webhook': [
    ['3.1 webhooks: {a: {x-b: {callbacks: {}}}}', '3.2 webhooks: {a: {additionalOperations: {COPY: {callbacks: {}}}}}'],
  ],
  'oas3_1-servers-in-webhook': [['3.1 webhooks: {servers: {}}', hook('servers: []')]],
  'oas3_2-no-deprecated-xml-attribute': [
    [schemas('3.2', 'A: {default: {xml: {attribute: true}}}'), schemas('3.2', 'A: {xml: {attribute: true}}')],
  ],
}

for (const code of Object.keys(CORRECTIONS))
  test(`${code} is quiet on what is valid, and still finds its fault`, async () => {
    for (const [sound, faulty] of ROWS[code]) {
      assert.deepEqual(await found(code, sound), [], sound)
      assert.equal((await found(code, faulty)).length, 1, faulty)
    }
  })

test('a correction holds at another severity, and not for a rule that a team has redefined', async () => {
  const severities = async (code, text, rule) =>
    (await found(code, text, { extends: [Rulesets.oas], rules: { [code]: rule } })).map(({ severity }) => severity)
  // oxlint-disable-next-line unicorn/no-thenable -- Spectral's key, and not a function
  const own = { given: '$.components.schemas[*]', severity: 'warn', then: { field: 'items', function: Functions.truthy } }
  const tuple = schemas('3.1', 'A: {type: array}')
  assert.deepEqual(await severities('array-items', tuple, 'warn'), [])
  assert.deepEqual(await severities('array-items', tuple, own), ['warning'])
  assert.deepEqual(await severities('operation-tags', hook(''), 'error'), ['error'])
  assert.deepEqual(await severities('operation-tags', hook(''), 'off'), [])
  assert.deepEqual(await severities('operation-tags', hook(''), own), [])
})

// The validator's own way to follow references knows no relative `$id`, so only its schemas judge.
test('the large documents among the cases are valid', () => {
  for (const version of ['3.1', '3.2']) {
    const validate = (new Validator() as any).getAjvValidator(version)
    assert.ok(validate(yaml(read(`corpus/lint/valid-${version}.yaml`))), JSON.stringify(validate.errors))
  }
})
