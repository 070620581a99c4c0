// A row for each mapping: a POST operation, and the Trust that it becomes. Each also comes back identical.
import assert from 'node:assert/strict'
import { openApi, roundTrip, trustOf, yaml } from './support/convert.ts'
import { test } from './support/test.ts'

const json = (schema) => `{application/json: {schema: ${schema}}}`
const str = '{type: string}'

const ROWS = [
  ["{responses: {'204': {description: No Content}}}", '{}'],
  ['{}', '{responses: {}}'],
  [`{operationId: a, responses: {'201': {description: Created, content: ${json(str)}}}}`, '{name: a, res: {type: str}}'],
  [
    `{responses: {'200': {description: Fine, content: ${json(str)}}, '404': {description: Not Found}}}`,
    '{res: {status: 200, type: str, description: Fine}, responses: {404: {}}}',
  ],
  [
    `{responses: {2XX: {description: '', headers: {Age: {schema: ${str}}}}}}`,
    "{res: {status: 2XX, meta: {Age: {type: str}}, description: ''}}",
  ],
  [
    `{responses: {'201': {description: Created, content: {a/b: {schema: ${str}}, c/d: {schema: ${str}}}}}}`,
    '{res: {form: [a/b, c/d], type: str}}',
  ],
  [
    `{responses: {'201': {description: Created, content: {a/b: {schema: ${str}}, c/d: {}}}}}`,
    '{res: {content: {a/b: {type: str}, c/d: {}}}}',
  ],
  [
    `{responses: {'201': {description: Created, content: {a/b: {itemSchema: ${str}}}}}}`,
    '{res: {form: a/b, carrier: stream, type: str}}',
  ],
  ["{responses: {'201': {$ref: '#/components/responses/R'}}}", '{res: {path: responses.R}}'],
  [
    `{requestBody: {required: true, description: a, content: ${json('{type: string, description: b}')}}}`,
    '{req: {required: true, type: str, schema: {description: b}, description: a}, responses: {}}',
  ],
  [`{requestBody: {content: ${json("{$ref: '#/paths/~1a'}")}}}`, "{req: {schema: {$ref: '#/paths/~1a'}}, responses: {}}"],
  [
    `{parameters: [{name: a, in: query, required: true, schema: ${str}}]}`,
    '{params: [{name: a, loc: query, type: str}], responses: {}}',
  ],
  [
    `{parameters: [{name: a, in: header, schema: ${str}}]}`,
    '{params: [{name: a, loc: header, type: str, default: null}], responses: {}}',
  ],
  [
    '{parameters: [{name: a, in: query, schema: {type: string, default: x}}]}',
    '{params: [{name: a, loc: query, type: str, default: x}], responses: {}}',
  ],
  [
    '{parameters: [{name: a, in: query, required: true, schema: {type: string, default: x}}]}',
    '{params: [{name: a, loc: query, type: str, schema: {default: x}}], responses: {}}',
  ],
  [
    `{parameters: [{name: a, in: query, required: true, content: ${json(str)}}]}`,
    '{params: [{name: a, loc: query, form: application/json, type: str}], responses: {}}',
  ],
  ['{parameters: [{in: body, required: true}]}', '{params: [{name: null, loc: null, extra: {in: body}}], responses: {}}'],
]

for (const [operation, trust] of ROWS) {
  test(operation, () => {
    const document = openApi(
      { paths: { '/a': { post: yaml(operation) } }, components: { responses: { R: { description: 'r' } } } },
      '3.2.0',
    )
    assert.deepEqual(trustOf(document).ops['/a'], [{ type: 'POST', ...yaml(trust) }])
  })
}

test('what a path item says for all stands under ALL', () => {
  const item = { summary: 's', parameters: [{ name: 'id', in: 'path', required: true }], additionalOperations: { PURGE: {} } }
  assert.deepEqual(trustOf(openApi({ paths: { '/{id}': item } }, '3.2.0')).ops['/{id}'], [
    { type: 'ALL', params: [{ name: 'id', loc: 'path' }], summary: 's' },
    { type: 'PURGE', responses: {} },
  ])
})

test('a leaf goes on one line, description last, as far as 160 columns', () => {
  const withText = (description) => roundTrip(openApi({ components: { schemas: { A: { description, type: 'string' } } } }))
  const room = 160 - '  A: {type: str, description: }'.length
  assert.ok(withText('d'.repeat(room)).includes(`\n  A: {type: str, description: ${'d'.repeat(room)}}\n`))
  assert.ok(withText('d'.repeat(room + 1)).includes('\n  A:\n    type: str\n    description: d'))
  assert.ok(withText('one\ntwo').endsWith('description: |-\n      one\n      two\n'))
})

test('the usual form of responses, that of requests and the usual tags stand once', () => {
  const body = (form) => ({ content: { [form]: { schema: {} } } })
  const post = { tags: ['a'], requestBody: body('a/b'), responses: { 201: { description: 'Created', ...body('c/d') } } }
  const trust = trustOf(openApi({ paths: { '/a': { post }, '/b': { post }, '/c': { post: { requestBody: body('c/d') } } } }))
  assert.deepEqual(trust.defaults, { form: 'c/d', req: { form: 'a/b' }, tags: ['a'] })
  assert.deepEqual(trust.ops['/c'], [{ type: 'POST', tags: null, req: { form: 'c/d', type: 'struct' }, responses: {} }])
})
