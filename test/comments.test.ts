import assert from 'node:assert/strict'
import { join } from 'node:path'
import { check, formatTrust, fromOpenApi, readOpenApi, toOpenApi } from '../converters/index.ts'
import { fromOpenApiFiles, toOpenApiFiles } from '../converters/node.ts'
import { commentsOf, hasEachOnce, hasSameValue, placesOfComments, sprinkle } from './support/comments.ts'
import { codesOf, read, yaml } from './support/convert.ts'
import { apifold, filesIn, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const HEAD = 'openapi: 3.1.0\ninfo:\n  title: a\n  version: b\n'
const SHORT = { short: true }
const placesIn = (text) => Object.fromEntries([...placesOfComments(text)].map(([comment, path]) => [comment, path?.join(' ')]))

/** What follows `info` in a document, and what it is printed as if that differs. */
const LAYOUTS = [
  ['above and beside', 'x-a: # one\n  # two\n  b: 1 # three\n'],
  ['on items', 'x-a:\n  # one\n  - a # two\n  - b: 1 # three\n    c: 2\n  - # four\n    d: 1\n  - - e # five\n'],
  ['at the ends of collections', 'x-a:\n  b:\n    - 1\n    # - 2\n  # c:\n  #   d: 1\nx-b: 1\n  # more\n\n# last\n'],
  ['in paragraphs', '# one\n\n# two\n\nx-a: 1\n'],
  ['after a header', 'x-a: | # one\n  # text\n  b\nx-b:\n  - |- # two\n    a\n    b\n'],
  ['after a block that keeps its breaks', 'x-a:\n  b: |+\n    text\n\n  # one\n\n  c: |+\n    text\n\n\n  # two\n'],
  ['after a block with an indicator', 'x-a:\n  - |2\n     a\n    b\n  # one\n  - c\n'],
  ['after a folded header', 'x-a: > # one\n  a\n  b\n', 'x-a: | # one\n  a b\n'],
  ['under a block scalar', 'x-a: |\n    a\n  # one\nx-b: 1\n', '# one\nx-a: |\n  a\nx-b: 1\n'],
  ['between a key and its value', 'x-a:\n  # one\n  b # two\n', 'x-a: b # two\n  # one\n'],
  [
    'in brackets',
    'x-a: [ # one\n  a, b, # two\n  # three\n  {c: 1}\n  ] # four\n',
    '# one\nx-a: # four\n  - a\n  - b # two\n  # three\n  - c: 1\n',
  ],
  [
    'in braces that close under their key',
    "x-a: {\n  b: '# no', # one\n  # two\n  c: 2\n}\n",
    "x-a:\n  b: '# no' # one\n  # two\n  c: 2\n",
  ],
  ['in empty collections', 'x-a: [] # one\nx-b: {}\n  # two\n'],
  ['beside text with a #', "x-a: a#b # one\nx-b: '#/c # d' # two\n"],
  [
    'on anchors and aliases',
    'x-a: &a#b # one\n  # two\n  c: 1\nx-b: *a#b # three\n',
    'x-a: # one\n  # two\n  c: 1\nx-b: # three\n  c: 1\n',
  ],
  [
    'on items with anchors',
    'x-a:\n  # one\n  - &a\n    b: 1\n  # two\n  - *a # three\n',
    'x-a:\n  # one\n  - b: 1\n  # two\n  - b: 1 # three\n',
  ],
  ['on a merge key', 'x-a: &a {b: 1}\nx-b:\n  <<: *a # one\n', 'x-a:\n  b: 1\nx-b: # one\n  b: 1\n'],
  ['on an item with no value', 'x-a:\n  - a\n  - # one\n  - b\n', 'x-a:\n  - a\n  - null # one\n  - b\n'],
  ['after the end of the document', 'x-a: 1\n... # one\n# two', 'x-a: 1\n# one\n# two\n'],
  ['with what YAML 1.1 takes as a break', 'x-a: 1 # a\u2028b: 1\u0085c: 2\n', 'x-a: 1 # a\\u2028b: 1\\u0085c: 2\n'],
  ['with a byte order mark and a tab', '#\ta\ufeffb\nx-a: 1\n', '#\ta\\ufeffb\nx-a: 1\n'],
]

for (const [name, given, expected = given] of LAYOUTS) {
  test(`comments ${name} keep their layout`, () => {
    const withoutPaths = (text) => text.replace('paths: {}\n', '')
    const whole = `paths: {}\n${HEAD}${given}`
    for (const source of [whole, whole.replaceAll('\n', '\r\n')]) {
      assert.equal(withoutPaths(toOpenApi(source).text), HEAD + expected)
      for (const short of [false, true])
        assert.equal(withoutPaths(toOpenApi(fromOpenApi(source, { short }).text).text), HEAD + expected)
    }
  })
}

test('the top of a file stays there, and the line for an editor stays with its kind of file', () => {
  const modeline = '# yaml-language-server: $schema=a.json\n'
  const source = `${modeline}\n# Licence\n%YAML 1.2\n--- # Start\n${HEAD}paths: {}\n`
  assert.ok(toOpenApi(source).text.startsWith(`${modeline}\n# Licence\n`))
  const trust = fromOpenApi(source, SHORT).text
  assert.ok(trust.startsWith('# Licence\n# Start\ntrust: 2\n'), trust)
  assert.equal(formatTrust(modeline + trust).text, modeline + trust)
  assert.ok(toOpenApi(modeline + trust).text.startsWith('# Licence\n# Start\nopenapi'))
})

const SHARED = `trust: 2
traits:
  Paged: # trait!
    params:
      limit?: int # param!
    responses:
      429: str # response!
ops:
  GET /a: {mix: [Paged], res: Page<str>}
  GET /b: # operation!
    mix: [Paged]
    res: Page<int> # use!
defs:
  Page<T>: # generic!
    vars:
      items: seq<T> # var!
  Flags: Page<bool> # application!
`

test('a comment in a trait or a generic is in the OpenAPI once, and comes back to its place', () => {
  const { text } = toOpenApi(SHARED)
  hasEachOnce(text, commentsOf(SHARED))
  assert.deepEqual(placesIn(text), {
    '# trait!': 'x-trust traits Paged',
    '# param!': 'paths /a get parameters 0',
    '# response!': 'paths /a get responses 429',
    '# operation!': 'paths /b get',
    '# use!': 'paths /b get responses 200',
    '# generic!': 'x-trust generics Page',
    '# var!': 'components schemas Flags properties items',
    '# application!': 'components schemas Flags',
  })
  assert.deepEqual(placesIn(fromOpenApi(text, SHORT).text), placesIn(SHARED))
  hasEachOnce(toOpenApi(SHARED, { plain: true }).text, commentsOf(SHARED))
})

test('the comments of copies gather in the trait or generic that they become', () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f']
  const params = ['limit', 'cursor', 'sort'].map((name) => `        - {name: ${name}, in: query, schema: {type: string}}`)
  const path = (name) => `  /${name}:\n    get:\n      parameters:\n        # ${name}!\n${params.join('\n')}\n`
  const page = (name) =>
    `    ${name}Page: # own${name}!\n      type: object\n      properties:\n        next: {type: string} # next${name}!\n` +
    `        total: {type: integer}\n        size: {type: integer}\n        items: {type: array, items: {$ref: '#/components/schemas/${name}'}}\n` +
    `    ${name}: {type: string}\n`
  const source = `${HEAD}paths:\n${names.map(path).join('')}components:\n  schemas:\n${names.map(page).join('')}`
  for (const options of [SHORT, { ...SHORT, tidy: true }]) {
    const trust = fromOpenApi(source, options).text
    const places = placesIn(trust)
    for (const name of names) {
      assert.match(places[`# ${name}!`], /^traits \w+ params limit\?$/)
      assert.match(places[`# next${name}!`], /^defs \w+<T> vars next\?$/)
      assert.equal(places[`# own${name}!`], `defs ${name}Page`)
    }
    assert.equal(fromOpenApi(toOpenApi(trust).text, options).text, trust)
  }
})

test('a comment follows a param that tidy moves', () => {
  const trust = `trust: 2
traits:
  Paged:
    params:
      limit?: str # limit!
    spelling: {traitParams: last}
ops:
  GET /a:
    mix: [Paged]
    params:
      own?: str # own!
`
  assert.deepEqual(placesIn(fromOpenApi(toOpenApi(trust).text, { ...SHORT, tidy: true }).text), placesIn(trust))
})

test('an enum with comments on its values stays a list in the short form', () => {
  const source = 'trust: 2\n\ndefs:\n  A:\n    type: enum\n    vals:\n      - a # one!\n      - b # two!\n  B: enum<a | b>\n'
  assert.equal(formatTrust(source).text, source)
  assert.deepEqual(placesIn(fromOpenApi(toOpenApi(source).text, SHORT).text), placesIn(source))
})

test('comments follow the upgrade of Swagger', () => {
  const source = `swagger: '2.0'
host: a.example # host!
paths:
  /a:
    post:
      parameters:
        - {name: b, in: body, schema: {type: string}} # body!
        - name: q
          in: query
          type: integer
          maximum: 3 # keyword!
    put:
      parameters:
        - {name: f, in: formData, type: file} # field!
definitions:
  A: {type: object} # schema!
securityDefinitions:
  k: {type: basic} # scheme!
`
  const expected = {
    '# host!': 'servers',
    '# body!': 'paths /a post requestBody',
    '# keyword!': 'paths /a post parameters 0 schema maximum',
    '# field!': 'paths /a put requestBody content multipart/form-data schema properties f',
    '# schema!': 'components schemas A',
    '# scheme!': 'components securitySchemes k',
  }
  assert.deepEqual(placesIn(toOpenApi(source).text), expected)
  assert.deepEqual(placesIn(toOpenApi(fromOpenApi(source, SHORT).text).text), expected)
})

const SET = {
  'api.yaml': `# top!\n${HEAD}paths:\n  /pets:\n    $ref: pets.yaml\n# bottom!\n`,
  'pets.yaml': `get:
  tags: # tags!
    - pets
  parameters:
    - $ref: common.yaml#/Limit # use!
  responses:
    '200':
      description: OK
      content:
        application/json:
          schema:
            $ref: s/pet.yaml
`,
  'common.yaml': '# licence!\n\n# limit!\nLimit:\n  name: limit\n  in: query\n',
  's/pet.yaml': '# pet!\ntype: object\nproperties:\n  # name!\n  name:\n    type: string\n',
}
const textsOf = ({ files }) => Object.fromEntries(files.map(({ path, text }) => [path, text]))

test('each file of a set gets its comments back', () => {
  for (const short of [false, true]) {
    const trust = folderWith(textsOf(fromOpenApiFiles(join(folderWith(SET), 'api.yaml'), { short })))
    assert.deepEqual(textsOf(toOpenApiFiles(join(trust, 'api.yml'))), SET)
  }
})

test('comments follow their nodes into a bundle, and into the file of a tag', () => {
  const root = join(folderWith(SET), 'api.yaml')
  const imports = [{}, { bundle: true }, { layout: 'tag' as const }].map((options) => fromOpenApiFiles(root, options))
  for (const input of [root, ...imports.map((result) => join(folderWith(textsOf(result)), 'api.yml'))]) {
    const { text } = toOpenApiFiles(input, { bundle: true }).files[0]
    hasEachOnce(text, Object.values(SET).flatMap(commentsOf))
    assert.deepEqual(placesIn(text), {
      '# top!': 'openapi',
      '# bottom!': undefined,
      '# tags!': 'paths /pets get tags',
      '# use!': 'paths /pets get parameters 0',
      '# licence!': 'components parameters Limit',
      '# limit!': 'components parameters Limit',
      '# pet!': 'components schemas pet',
      '# name!': 'components schemas pet properties name',
    })
  }
})

test('the note is given only where comments are lost', () => {
  const source = `${HEAD}paths: {} # one\n`
  for (const result of [fromOpenApi(source), toOpenApi(source), check(source), toOpenApi(SHARED, { format: 'json' })])
    assert.deepEqual(result.diagnostics, [])
  for (const result of [toOpenApi(source, { format: 'json' }), readOpenApi(source)])
    assert.deepEqual(codesOf(result.diagnostics), ['comments-dropped'])
  const mixed = folderWith({ 'api.yaml': `${HEAD}paths:\n  /a: {$ref: a.json} # one\n`, 'a.json': {} })
  assert.deepEqual(toOpenApiFiles(join(mixed, 'api.yaml')).diagnostics, [])
})

test('fmt keeps comments and empty lines, also between the formats', () => {
  const source = `trust: 2

ops:
  # Trees

  GET /a:
    res: str # one

  GET /b:
    name: b

    # two
    res: int

defs:
  A:
    type: str
    description: |+
      text

  B: str

  C: int
`
  assert.equal(formatTrust(source).text, source)
  assert.equal(formatTrust(source.replaceAll('\n', '\r\n')).text, source.replaceAll('\n', '\r\n'))
  assert.equal(formatTrust(source.replace('B: str\n', 'B: str\n\n\n')).text, source)
  assert.deepEqual(placesIn(formatTrust(formatTrust(SHARED, { short: false }).text, SHORT).text), placesIn(SHARED))
})

test('the commands carry comments', () => {
  const plain = toOpenApi(read('examples/orchard.yaml')).text
  const { text, paths } = sprinkle(plain, [0, 1, 3, 2, 1])
  const folder = folderWith({ 'api.yaml': text })
  for (const line of ['from-open-api api.yaml trust --no-lint', 'fmt trust --short', 'to-open-api trust/api.yml back --no-lint'])
    assert.equal(apifold(folder, line).status, 0)
  const files = filesIn(folder)
  hasEachOnce(files['trust/api.yml'], paths.keys())
  hasEachOnce(files['back/api.yaml'], paths.keys())
  assert.deepEqual(yaml(files['back/api.yaml']), yaml(plain))
  hasSameValue(toOpenApi(text).text, toOpenApi(plain).text)
})
