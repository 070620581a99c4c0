import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import Core from '@stoplight/spectral-core'
import { loadRuleset } from '../converters/disk/ruleset.ts'
import { lint } from '../converters/index.ts'
import { lintFiles } from '../converters/node.ts'
import { apifold, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

/** Two files have a `Bin`, the root renames one component and does not use another, and nothing leads to `Spare`. */
const SET = {
  'api.yaml': `openapi: 3.0.3
info: {title: Depot, version: '1'}
paths:
  /bins: {$ref: 'paths/bins.yaml'}
  /racks:
    get:
      operationId: list
      responses:
        '200':
          description: ok
          content:
            application/json:
              schema: {$ref: 'parts/rack.yaml'}
components:
  schemas:
    Bin:
      properties:
        Root_Name: {type: string}
    Shelf: {$ref: 'parts/shelf.yaml'}
`,
  'paths/bins.yaml': `summary: bins
get:
  operationId: bins
  responses:
    '200':
      description: ok
      content:
        application/json:
          schema: {$ref: '../common.yaml#/components/schemas/Bin'}
`,
  'parts/rack.yaml': "properties:\n  Rack_Name: {type: string, enum: [a, 1]}\n  next: {$ref: 'rack.yaml'}\n",
  'parts/shelf.yaml': 'properties:\n  Shelf_Name: {type: array}\nmaxLength: x\n',
  'common.yaml': `components:
  schemas:
    Bin:
      properties:
        Bin_Name: {type: string, enum: [a, 2]}
    Spare:
      properties:
        Spare_Name: {type: string, enum: [a, 3]}
`,
}

const casing = (given, type, more = '') =>
  `{given: '${given}', ${more} then: {field: '@key', function: casing, functionOptions: {type: ${type}}}}`
const CAMEL = `camel: ${casing('$..properties', 'camel')}`
const row = (folder, file, line, code, severity) => `${relative(folder, file).replaceAll('\\', '/')}:${line} ${code} ${severity}`

async function ours(folder, input = 'api.yaml') {
  const { diagnostics } = await lintFiles(join(folder, input), { ruleset: join(folder, 'rules.yaml') })
  return diagnostics.map(({ file, line, code, severity }) => row(folder, file, line, code, severity)).toSorted()
}

async function spectrals(folder) {
  const { source, ...definition } = (await loadRuleset(join(folder, 'rules.yaml'))) as any
  const [spectral, path] = [new Core.Spectral(), join(folder, 'api.yaml')]
  spectral.setRuleset(new Core.Ruleset(definition, { severity: 'recommended', source }))
  const { parser } = (spectral as any).parseDocument('')
  const found = await spectral.run(new Core.Document(readFileSync(path, 'utf8'), parser, path))
  const severities = ['error', 'warning', 'note', 'note']
  return found.map((one) => row(folder, one.source, one.range.start.line + 1, one.code, severities[one.severity])).toSorted()
}

const AS_IN_SPECTRAL = {
  'spectral:oas': 'extends: spectral:oas',
  'all of spectral:oas': 'extends: [[spectral:oas, all]]',
  'a resolved rule': `rules: {${CAMEL}}`,
  'an unresolved rule': `rules: {camel: ${casing('$..properties', 'camel', 'resolved: false,')}}`,
  'a rule on the names of components': `rules: {snake: ${casing('$.components.schemas', 'snake')}}`,
  'a rule on references': `rules: {local: {given: '$..$ref', resolved: false, then: {function: pattern, functionOptions: {match: '^#'}}}}`,
  'a rule on path items': `rules: {long: {given: '$.paths[*].summary', severity: hint, then: {function: length, functionOptions: {min: 9}}}}`,
  'a rule of spectral:oas written anew': `extends: spectral:oas\nrules: {typed-enum: ${casing('$..properties', 'camel')}}`,
  'an override with an alias': `aliases: {Vars: ['$..properties']}\nrules: {}\noverrides: [{files: ['*.yaml'], rules: {camel: ${casing('#Vars', 'camel')}}}]`,
  'an override of the root': `extends: spectral:oas\nrules: {${CAMEL}}\noverrides: [{files: [api.yaml], rules: {camel: error, typed-enum: 'off'}}]`,
  'an override of pointers in the root': `extends: spectral:oas\nrules: {${CAMEL}}
overrides: [{files: ['api.yaml#/components', 'api.yaml#/paths'], rules: {camel: 'off', typed-enum: 'off', operation-tags: error}}]`,
  'an override of a pointer in every file': `extends: spectral:oas\nrules: {${CAMEL}}
overrides: [{files: ['**#/components/schemas/Bin'], rules: {camel: info, typed-enum: 'off'}}]`,
}

for (const [name, rules] of Object.entries(AS_IN_SPECTRAL)) {
  test(`a set has the findings that Spectral gives it, with ${name}`, async () => {
    const folder = folderWith({ ...SET, 'rules.yaml': rules })
    const expected = await spectrals(folder)
    assert.notDeepEqual(expected, [])
    assert.deepEqual(await ours(folder), expected)
  })
}

test('an override holds for the file of a set that it names', async () => {
  const rules = `extends: [[spectral:oas, off]]
rules: {${CAMEL}, typed-enum: warn}
overrides:
  - {files: ['parts/*'], rules: {camel: 'off', typed-enum: error}}
  - {files: ['common.yaml#/components/schemas/Bin'], rules: {camel: info, typed-enum: 'off'}}
  - {files: ['paths/*'], rules: {operation-tags: error, told: {given: '$.paths[*].get', then: {field: summary, function: truthy}}}}`
  assert.deepEqual(await ours(folderWith({ ...SET, 'rules.yaml': rules })), [
    'api.yaml:18 camel warning',
    'common.yaml:5 camel note',
    'parts/rack.yaml:2 typed-enum error',
    'paths/bins.yaml:2 operation-tags error',
    'paths/bins.yaml:2 told warning',
  ])
})

test('the rules of a team see a Trust set as its OpenAPI files, and overrides name the Trust files', async () => {
  const folder = folderWith({
    'api.yml':
      'openapi: 3.1.0\ninfo: {title: t, version: "1"}\nops:\n  /a:\n    - type: GET\n      res: {path: defs.A, src: b.yml}',
    'b.yml': `defs:
  A:
    type: obj
    vars:
      Bad_Name: {type: str}
      b: {path: defs.B}
  B:
    type: obj
    required: [gone]
    vars:
      Old_Name: {type: str}`,
    'rules.yaml': `rules:
  ${CAMEL}
  snake: ${casing('$.components.schemas', 'snake')}
  local: {given: '$..$ref', resolved: false, then: {function: pattern, functionOptions: {match: '^#'}}}
overrides: [{files: ['b.yml#/components/schemas/B'], rules: {camel: error, required-undeclared: info}}]`,
  })
  assert.deepEqual(await ours(folder, 'api.yml'), [
    'api.yml:6 local warning',
    'b.yml:11 camel error',
    'b.yml:5 camel warning',
    'b.yml:9 required-undeclared note',
  ])
})

test('what Spectral does not see in another file is no error by its twin', async () => {
  const shelf = "not: {$ref: 'rack.yaml', title: t}"
  const found = await ours(folderWith({ ...SET, 'parts/shelf.yaml': shelf, 'rules.yaml': 'extends: spectral:oas' }))
  assert.deepEqual(
    found.filter((one) => one.includes('shelf')),
    ['parts/shelf.yaml:1 ref-siblings warning'],
  )
})

test('names with spaces do not hide a file from the rules of a team', async () => {
  const folder = folderWith({
    'my api/api.yaml': "openapi: 3.1.0\ncomponents: {schemas: {A: {$ref: 'a%20b.yaml'}}}",
    'my api/a b.yaml': 'properties: {Bad_Name: {}}',
    'rules.yaml': `rules: {${CAMEL}}`,
  })
  assert.deepEqual(await ours(folder, 'my api/api.yaml'), ['my api/a b.yaml:1 camel warning'])
})

const FAULTY = `openapi: 3.0.3
info: {title: Depot, version: '1'}
paths:
  /a/{id}: {get: {operationId: same, responses: {'200': {description: ok}}}}
  /b: {get: {operationId: same, responses: {'404': {description: ok}}}}
components:
  schemas:
    A: {$ref: '#/components/schemas/C', title: t}
    B: {$ref: '#/components/schemas/C', nullable: true}
    C: {items: {$ref: '#/gone'}, not: {$ref: gone.yaml}}
`
const TWINS = {
  'operation-operationId-unique': ['duplicate-operation-id'],
  'path-params': ['path-variable-undeclared'],
  'no-$ref-siblings': ['ref-siblings', 'nullable-ignored'],
  'operation-success-response': ['success-response-missing'],
  'invalid-ref': ['dangling-reference'],
}

for (const [twin, codes] of Object.entries(TWINS)) {
  test(`${twin} sets ${codes.join(' and ')}`, async () => {
    const severities = async (rules) => {
      const found = await ours(folderWith({ 'api.yaml': FAULTY, 'rules.yaml': rules, 'base.yaml': `rules: {${codes[0]}: hint}` }))
      return [
        ...new Set(found.map((one) => one.split(' ')).flatMap(([, code, is]) => ([twin, ...codes].includes(code) ? is : []))),
      ]
    }
    const oas = 'extends: spectral:oas\n'
    assert.deepEqual(await severities(oas), [twin === 'operation-success-response' ? 'warning' : 'error'])
    assert.deepEqual(await severities(`${oas}rules: {${twin}: 'off'}`), [])
    assert.deepEqual(await severities(`${oas}rules: {${twin}: false}`), [])
    assert.deepEqual(await severities(`${oas}rules: {${twin}: info}`), ['note'])
    for (const files of ['api.yaml', 'api.yaml#/paths, api.yaml#/components'])
      assert.deepEqual(await severities(`${oas}overrides: [{files: [${files}], rules: {${twin}: 'off'}}]`), [])
    for (const without of ['extends: [[spectral:oas, off]]', 'rules: {}'])
      assert.deepEqual(await severities(without), twin === 'invalid-ref' ? ['error'] : [])
    assert.deepEqual(await severities(`${oas}rules: {${twin}: 'off', ${codes[0]}: warn}`), ['warning'])
    assert.deepEqual(await severities(`extends: [spectral:oas, ./base.yaml]\nrules: {${twin}: 'off'}`), ['note'])
  })
}

test("the remedy of a team's rule is its description and its link", async () => {
  const rule = { given: '$.info', message: 'No.', description: 'Name an owner', documentationUrl: 'https://example.com/owner' }
  // oxlint-disable-next-line unicorn/no-thenable -- Spectral's key, and not a function
  const ruleset = { rules: { owner: { ...rule, then: { function: () => [{ message: '' }] } } } }
  const [found] = (await lint(SET['api.yaml'], { ruleset })).diagnostics.filter(({ code }) => code === 'owner')
  assert.deepEqual([found.line, found.remedy], [2, 'Name an owner. See https://example.com/owner'])
})

test('the preflight points into the Trust file that has the fault', () => {
  const folder = folderWith({
    'api.yml': 'info: {title: t, version: "1"}\nops:\n  /a: [{type: GET, res: {path: defs.E, src: b.yml}}]',
    'b.yml': 'defs:\n  E:\n    type: obj\n    adt: {var: code, map: {a: {}}}',
  })
  for (const line of ['to-open-api api.yml', 'to-open-api api.yml out'])
    assert.match(apifold(folder, line).stderr, /b\.yml:4:\d+: "code" is no property/)
})
