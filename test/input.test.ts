// Files as editors save them.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { ApifoldError, check, fromOpenApi, readOpenApi, readTrust, resolve, toOpenApi, writeAst } from '../converters/index.ts'
import { fromOpenApiFiles, toOpenApiFiles } from '../converters/node.ts'
import { failureOf, read, yaml } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { holds } from './support/property.ts'
import { test } from './support/test.ts'

const CLEAN = `openapi: 3.1.0
info:
  title: Café
  version: '2031-04-09'
  description: |
    One
    two
paths:
  /a:
    get:
      responses:
        '200': {description: Fine, x-n: 1}
        '404': {description: Gone, x-n: 1}
`
const TRUST = fromOpenApi(CLEAN).text
const convert = (name, content, run: any = fromOpenApiFiles) => run(join(folderWith({ [name]: content }), name)).files[0].text
const utf16 = (text) => Buffer.from(text, 'utf16le')

const SAVED_AS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => utf16(`\uFEFF${text}`),
  'UTF-16, big-endian': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'a leading ---': (text) => `%YAML 1.2\n---\n${text}...\n`,
  'a closing ---': (text) => `${text}---\n`,
  'tab-indented JSON': (text) => JSON.stringify(yaml(text), null, '\t'),
  'JSON with a byte-order mark': (text) => `\uFEFF${JSON.stringify(yaml(text))}`,
  'unquoted statuses and dates': (text) => text.replace(/'([\d-]+)'/g, '$1'),
  'a flow mapping closed under its key': (text) => text.replace(/^( +)(\S+): \{(.*)\}$/m, '$1$2: {\n$1  $3\n$1}'),
}

for (const [name, save] of Object.entries(SAVED_AS)) {
  test(`${name} gives the same result`, () => {
    assert.equal(convert('API.YAML', save(CLEAN)), TRUST)
    assert.deepEqual(yaml(convert('API.YML', save(TRUST), toOpenApiFiles)), yaml(CLEAN))
  })
}

test('anchors and merge keys give the same result, hundreds of aliases too', () => {
  const merged = CLEAN.replace('{description: Fine', '&ok {description: Fine').replace(
    '{description: Gone, x-n: 1}',
    '{description: Gone, <<: *ok}',
  )
  assert.deepEqual(yaml(fromOpenApi(merged).text), yaml(TRUST))
  assert.equal(yaml(fromOpenApi(`${merged}x-many: [${Array(900).fill('*ok').join()}]`).text)['x-many'].length, 900)
})

test('a key is the text that was written, and a number is said as JSON can', () => {
  const { text } = toOpenApi(fromOpenApi("openapi: 3.1.0\nx-a: {1.10: 0x1F, 007: +.5, ~: 1., True: !!str 1, '<<': 1_000}").text, {
    format: 'json',
  })
  assert.ok(text.replace(/\s/g, '').includes('{"1.10":31,"007":0.5,"~":1.0,"True":"1","<<":"1_000"}'), text)
})

const REFUSED: [string, unknown, string, RegExp, number?][] = [
  ['a legacy code page', Buffer.from(CLEAN, 'latin1'), 'bad-encoding', /code page/, 3],
  ['gzip', gzipSync(CLEAN), 'bad-encoding', /gzip/],
  ['a duplicate key', `${CLEAN}paths: {}`, 'duplicate-key', /"paths"/, 14],
  ['a duplicate key in JSON', '{"openapi": "3.1.0",\n"a": 1,\n"a": 2}', 'duplicate-key', /"a"/, 3],
  ['a status with and without quotes', `${CLEAN}        404: {}`, 'duplicate-key', /"404"/, 14],
  ['tab-indented YAML', CLEAN.replace(/^ {2}title/m, '\ttitle'), 'syntax', /tab/, 3],
  ['several documents', `${CLEAN}---\n${CLEAN}`, 'several-documents', /several/, 15],
  ['a Markdown fence', `\`\`\`yaml\n${CLEAN}`, 'syntax', /Markdown/, 1],
  ['a no-break space', CLEAN.replace('openapi: ', 'openapi:\u00a0'), 'syntax', /no-break/, 1],
  ['an empty file', '', 'empty-input', /empty/],
  ['only a comment', '# soon\n', 'empty-input', /empty/],
  ['a comment in JSON', '{\n// the version\n"openapi": "3.1.0"}', 'syntax', /no comments/, 2],
  ['a trailing comma in JSON', '{"openapi": "3.1.0",\n}', 'syntax', /comma/, 2],
  ['JSON that is cut off', '{"openapi": "3.1', 'syntax', /cut off/, 1],
  ['a tag', 'openapi: 3.1.0\ninfo: !include info.yaml', 'not-json-data', /!include/, 2],
  ['a template', 'openapi: 3.1.0\nx-a: {{host}}', 'syntax', /quotes/, 2],
  ['a Trust file', TRUST, 'wrong-kind', /Trust.*to-open-api/],
  ['AsyncAPI', 'asyncapi: 3.0.0\ncomponents: {}', 'wrong-kind', /AsyncAPI/],
  ['a Postman collection', '{"info": {"_postman_id": "1"}, "item": []}', 'wrong-kind', /Postman/],
  ['a list', '[]', 'wrong-kind', /a list/],
  ['a later version', 'openapi: 4.0.0', 'unsupported-version', /4\.0\.0/, 1],
]

for (const [name, content, code, words, line] of REFUSED) {
  test(`${name} gets a message that names the cause`, () => {
    const found = failureOf(() => convert('api.yaml', content)).find(({ severity }) => severity === 'error')!
    assert.deepEqual([found.code, found.file!.endsWith('api.yaml'), line && found.line], [code, true, line])
    assert.match(`${found.message} ${found.remedy}`, words)
  })
}

test('OpenAPI is not taken for Trust', () => assert.match(failureOf(() => readTrust(CLEAN))[0].remedy, /from-open-api/))

const OURS = [
  'written/json-schema-3.1.yaml',
  'written/streams-3.2.yaml',
  'cases/generic-bracket-names.yaml',
  'cases/swagger2-form-collection-format.yaml',
  'format-1/open-api/generics.yaml',
  'format-1/open-api/operations.yaml',
]
const OUR_TRUST = ['types', 'generics', 'operations', 'spelling-3.0', 'spelling-3.1'].map((name) => `format-1/${name}.yml`)
const DOCUMENTS = [...OURS, ...OUR_TRUST].map((name) => read(`corpus/${name}`))

function survives(input) {
  for (const call of [
    () => assert.ok(check(input).ok || /x-trust|defs|ops/.test(JSON.stringify(input))),
    ...(['3.0', '3.2'] as const).map((target) => () => toOpenApi(input, { target })),
    () => toOpenApi(fromOpenApi(input).text, { target: '3.0' }),
    () => writeAst(resolve(readOpenApi(input).api).api),
    () => writeAst(resolve(readTrust(input).api).api),
  ]) {
    try {
      call()
    } catch (error) {
      if (!(error instanceof ApifoldError)) throw error
    }
  }
}

test('a document with damaged text converts or gets a diagnostic', () => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.constantFrom('', ' ', '\n', '\t', ':', '{', ']', '- ', '&a ', '*a', '"', '#', '<<: ', '? ', '!', '\0', '|'),
  )
  holds(
    fc.tuple(fc.constantFrom(...DOCUMENTS, JSON.stringify(yaml(DOCUMENTS[0]))), fc.array(damage, { minLength: 1, maxLength: 2 })),
    300,
    ([document, edits]: any) => {
      survives(
        edits.reduce(
          (text, [at, length, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + length),
          document,
        ),
      )
    },
  )
})

test('a document with swapped values converts or gets a diagnostic', () => {
  const swap = fc.tuple(
    fc.nat(),
    fc.oneof(fc.nat(), fc.constantFrom(undefined, null, true, '', [], {}, [null], 'defs.Page', '#')),
  )
  holds(fc.tuple(fc.constantFrom(...DOCUMENTS), fc.array(swap, { minLength: 1, maxLength: 3 })), 400, ([text, swaps]: any) => {
    const document = yaml(text)
    const places: any[] = []
    const collect = (node) =>
      Object.keys(node).forEach(
        (key) => places.push([node, key]) && node[key] && typeof node[key] === 'object' && collect(node[key]),
      )
    collect(document)
    for (const [at, value] of swaps) {
      const [[node, key], [other, otherKey]] = [at, typeof value === 'number' ? value : 0].map(
        (index) => places[index % places.length],
      )
      node[key] = structuredClone(typeof value === 'number' ? other[otherKey] : value)
    }
    survives(JSON.stringify(document))
  })
})
