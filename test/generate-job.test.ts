// What a language is given: settings, templates, the description and a way to warn. The language here is a small one.
import assert from 'node:assert/strict'
import { generateFrom, parseConfig } from '../converters/pipeline/generate.ts'
import { ANY_FORMAT } from '../converters/pipeline/formats.ts'
import { load } from '../converters/pipeline/pipeline.ts'
import { Input } from '../formats/input.ts'
import { toPlain } from '../formats/text/plain.ts'
import type { Job } from '../generators/language.ts'
import { rendererOf } from '../generators/templates.ts'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { codesOf, failureOf, openApi } from './support/convert.ts'
import { test } from './support/test.ts'

const API = `trust: 2
info: {title: Große Orchard-API, version: '1'}
ops:
  GET /trees: {name: listTrees, res: Page<Tree>}
defs:
  Page<T>: {vars: {items: seq<T>}}
  Tree: {vars: {price: money_amount}}
  money_amount: {vars: {cents: int}}
`

function run({ config = '', input = API as unknown, name = 'typescript', strict = false }, use: (job: Job) => void = () => {}) {
  let job!: Job
  const print = (given: Job) => (use((job = given)), new Map<string, string>())
  const language = { name, aliases: [], faultOfClass: (text) => (text.includes('.') ? undefined : 'Name its module.'), print }
  const order = { language, role: 'client' as const, config: parseConfig(config, 'config.yml'), templates: [], strict }
  return { ...generateFrom(load(new Input(input, 'api.yml'), ANY_FORMAT), order), job }
}

test('the defaults, for an empty config too', () => {
  for (const config of ['', '# nothing\n', '{}', 'module:\ntypeMapping:\n']) {
    const { dtoName, ...rest } = run({ config }).job.settings
    assert.deepEqual(rest, {
      module: ['grosse_orchard_api_client'],
      typeMapping: new Map(),
      autoImplement: false,
      int64: 'number',
    })
    assert.equal(dtoName('Tree'), 'TreeDto')
  }
})

test('any title gives a plain module', () => {
  const moduleOf = (title) => run({ input: openApi({ info: { title, version: '1' } }) }).job.settings.module.join()
  assert.deepEqual(['果园', '1Forge', '../../x'].map(moduleOf), ['api_client', 'api_1_forge_client', 'x_client'])
  assert.ok(moduleOf('word '.repeat(99)).length <= 60)
})

test('all five keys, as YAML and as JSON', () => {
  const keys = { module: 'acme/fruit.shop', dtoName: 'Api{{to_upper_case val}}', typeMapping: { money_amount: 'a.B' } }
  const all = { ...keys, autoImplement: true, int64: 'bigint' }
  const asYaml = Object.entries(all).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
  for (const config of [JSON.stringify(all), asYaml.join('')]) {
    const { module, dtoName, typeMapping, autoImplement, int64 } = run({ config }).job.settings
    assert.deepEqual(
      [module, dtoName('Tree'), [...typeMapping], autoImplement, int64],
      [['acme', 'fruit', 'shop'], 'ApiTREE', [['money_amount', 'a.B']], true, 'bigint'],
    )
  }
})

const CONFIG_MISTAKES: [config: string, code: string, says: RegExp][] = [
  ['type_mapping: {}', 'unknown-config-key', /Did you mean "typeMapping"/],
  ['autoImplement: "true"', 'bad-config', /is text, and must be true or false/],
  ['module: [a, b]', 'bad-config', /is a list, and must be text/],
  ['module: ../up', 'bad-config', /leads out of the output folder/],
  ['module: a/../../b', 'bad-config', /leads out/],
  ['module: /srv/a', 'bad-config', /leads out/],
  ['module: C:\\a', 'bad-config', /leads out/],
  ['module: a..b', 'bad-config', /an empty part/],
  ['module: a b', 'bad-config', /"a b", which is no plain name/],
  ['int64: BigInt', 'bad-config', /Did you mean "bigint"/],
  ['typeMapping: [a]', 'bad-config', /must be a mapping/],
  ['typeMapping: {Tre: a.B}', 'unknown-def', /Did you mean "Tree"/],
  ['typeMapping: {MoneyAmountDto: a.B}', 'unknown-def', /Did you mean "money_amount"/],
  ['typeMapping: {Page: a.B}', 'bad-config', /generic def/],
  ['typeMapping: {Tree: B}', 'bad-config', /no class that can be imported. Name its module/],
  ['typeMapping: {Tree: 1}', 'bad-config', /must be the name of a class/],
  ['dtoName: {{val}}Dto', 'syntax', /in quotes/],
  ['dtoName: "{{val"', 'bad-template', /not valid Handlebars/],
  ['dtoName: "{{to_snake_cas val}}"', 'bad-template', /Did you mean "to_snake_case"/],
  ['dtoName: "{{val}}-dto"', 'bad-config', /no identifier/],
  ['dtoName: "1{{val}}"', 'bad-config', /no identifier/],
  ['dtoName: "{{name}}Dto"', 'bad-config', /the same name/],
]

for (const [config, code, says] of CONFIG_MISTAKES) {
  test(`a mistake in the config: ${config}`, () => {
    const [first, ...others] = failureOf(() => run({ config: `# ours\n${config}` }))
    assert.deepEqual([first.code, first.file, first.line, others], [code, 'config.yml', 2, []])
    assert.match(`${first.message} ${first.remedy}`, says)
  })
}

test('all mistakes come in one run, and some depend on the language', () => {
  const diagnostics = failureOf(() => run({ config: 'int64: number\nmodule: a-b\nx: 1', name: 'other' }))
  assert.deepEqual(
    diagnostics.map(({ line, code }) => `${line} ${code}`),
    ['1 bad-config', '2 bad-config', '3 unknown-config-key'],
  )
})

test('a warning has its line, comes once, and fails a strict run', () => {
  const warn = (job: Job) => {
    for (const name of ['Tree', 'MoneyAmount', 'Tree'])
      job.warn({ diagnostic: problem('reprinted'), node: job.plan.models.get(name)!.shape.source! })
  }
  assert.deepEqual(
    run({}, warn).diagnostics.map(({ file, line }) => `${file}:${line}`),
    ['api.yml:7', 'api.yml:8'],
  )
  assert.deepEqual(codesOf(failureOf(() => run({ strict: true }, warn))), ['reprinted', 'reprinted'])
})

const describe = (input): any => toPlain(run({ input }).job.description())

test('the description is plain OpenAPI 3', () => {
  assert.doesNotMatch(JSON.stringify(describe(API)), /x-trust/)
  assert.match(describe("swagger: '2.0'\npaths: {}").openapi, /^3\.0/)
})

test('the description lists nothing internal, and its references still lead somewhere', () => {
  const responses = { 200: { description: 'Fine' } }
  const [open, hidden] = [
    { tags: ['open'], responses },
    { tags: ['staff'], responses, 'x-internal': true },
  ]
  const borrower = { responses: { 200: { $ref: '#/paths/~1only/get/responses/200' } } }
  const paths = {
    '/both': { get: open, put: hidden },
    '/only': { get: hidden },
    '/item': { 'x-internal': true, get: open },
    '/linked': { $ref: '#/components/pathItems/Hidden' },
    '/borrows': { get: borrower },
  }
  const tags = [{ name: 'open' }, { name: 'staff' }, { name: 'unused' }]
  const document = describe(
    openApi({ tags, paths, webhooks: { a: { post: hidden } }, components: { pathItems: { Hidden: { get: hidden } } } }),
  )
  assert.deepEqual([Object.keys(document.paths), document.paths['/both']], [['/both', '/borrows'], { get: open }])
  assert.doesNotMatch(JSON.stringify(document), /staff|x-internal/)
  assert.deepEqual(document.tags, [tags[0], tags[2]])
  assert.equal(document.paths['/borrows'].get.responses[200].$ref, '#/components/responses/response')
  assert.deepEqual(document.components.responses, { response: responses[200] })
})

const BUILT_IN = new Map(['model', 'group'].map((stem) => [stem, { file: `${stem}.hbs`, text: `built-in ${stem} {{name}}` }]))

function render(files: Record<string, string>, context: object = { name: 'Page<"T">', items: [{}] }, stem = 'model') {
  const warnings: any[] = []
  const own = Object.entries(files).map(([file, text]) => ({ file, text }))
  return { text: rendererOf(BUILT_IN, own, (warning) => warnings.push(warning))(stem, context), warnings }
}

test('a template replaces that of its stem, whatever its extension, and escapes nothing', () => {
  assert.deepEqual(render({ 'dir/model.txt': '\uFEFFmine\r\n{{name}}' }), { text: 'mine\nPage<"T">', warnings: [] })
  assert.equal(render({ model: 'mine' }, { name: 'a' }, 'group').text, 'built-in group a')
})

test('each template is a partial, and one that nothing uses draws a warning', () => {
  const { text, warnings } = render(
    { 'model.hbs': '{{> head}}{{> group}}', 'head.hbs': '// ours. ', 'grup.hbs': '{{' },
    { name: 'a' },
  )
  assert.equal(text, '// ours. built-in group a')
  assert.deepEqual(
    warnings.map(({ code, file, remedy }) => [code, file, remedy]),
    [['unknown-template', 'grup.hbs', 'Did you mean "group"?']],
  )
})

test('a name that the context lacks draws a warning at its line', () => {
  const [{ code, line, remedy }, ...others] = render({ model: '{{doc}}\n{{nmae}}' }, { name: 'a', doc: undefined }).warnings
  assert.deepEqual([code, line, remedy, others], ['unknown-variable', 2, 'Did you mean "name"?', []])
})

test('the helpers', () => {
  const cases = 'lower upper camel pascal snake screaming_snake kebab train title sentence'.split(' ')
  assert.equal(
    render({ model: cases.map((one) => `{{to_${one}_case name}}`).join('|') }, { name: 'HTTPLog_row' }).text,
    'httplog_row|HTTPLOG_ROW|httpLogRow|HttpLogRow|http_log_row|HTTP_LOG_ROW|http-log-row|Http-Log-Row|Http Log Row|Http log row',
  )
  const model =
    '{{toFlatCase name}} {{replace name "_" "$&"}} {{json (trim " a")}} {{#if (and (eq name "a_b") (not list))}}y{{/if}}'
  assert.equal(render({ model }, { name: 'a_b', list: [] }).text, 'ab a$&b "a" y')
})

test('a template cannot reach a prototype', () => {
  const model = '{{name.constructor}}{{items.map}}{{this.__proto__}}{{lookup items "constructor"}}{{this.toString}}'
  assert.equal(render({ model }).text, '')
})

const TEMPLATE_MISTAKES: [text: string, says: RegExp][] = [
  ['{{name}', /not valid Handlebars/],
  ['{{#if name}}\n{{#each items}}{{/each}}\n\n', /"if" is not closed/],
  ['{{#if name}}{{/each}}', /if doesn't match each/],
  ['{{#if no}}{{to_snak_case name}}{{/if}}', /no helper "to_snak_case".*"to_snake_case"/],
  ['{{#if (fmtType)}}{{/if}}', /no helper "fmtType"/],
  ['{{> grup}}', /no template "grup".*"group"/],
  ['{{#each items}}{{to_snake_case name}}{{/each}}', /takes text, and gets nothing/],
  ['{{replace name "a"}}', /takes 3 arguments/],
  ['{{#each}}{{/each}}', /iterator/],
]

for (const [text, says] of TEMPLATE_MISTAKES) {
  test(`a mistake in a template: ${text}`, () => {
    const [{ code, file, line, message, remedy }] = failureOf(() => render({ 't/model.hbs': `fine\n${text}` }))
    assert.deepEqual([code, file, line], ['bad-template', 't/model.hbs', 2])
    assert.match(`${message} ${remedy}`, says)
  })
}

test('a template that includes itself, two of one stem, and a broken one that is never rendered', () => {
  assert.match(failureOf(() => render({ model: '{{> model}}' }))[0].message, /without end/)
  assert.match(failureOf(() => render({ 'model.hbs': '', 'model.txt': '' }))[0].message, /the same stem/)
  assert.deepEqual(
    failureOf(() => render({ group: '{{' })).map(({ file }) => file),
    ['group'],
  )
})
