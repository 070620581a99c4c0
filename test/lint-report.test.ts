import assert from 'node:assert/strict'
import Rulesets from '@stoplight/spectral-rulesets'
import { withRemedy } from '../converters/lint/remedies.ts'
import { openApi } from './support/convert.ts'
import { apifold, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

test('each rule of spectral:oas has a remedy', () => {
  const lacks = (code) =>
    withRemedy({ diagnostic: { code, severity: 'error', message: '', remedy: '' }, path: [] }).diagnostic.remedy === ''
  assert.deepEqual(Object.keys(Rulesets.oas.rules).filter(lacks), [])
})

test('errors come first, a remedy stands once, and only the text format is capped', () => {
  const item = { get: { responses: { 200: { description: 'ok' } } } }
  const paths = Object.fromEntries(
    [...Array.from({ length: 30 }, (_, index) => `/a${index}`), '/{b\u001B[2J}'].map((path) => [path, item]),
  )
  const folder = folderWith({ 'api.json': openApi({ paths }) })
  const [text, all, json, sarif] = ['', '--all', '--format json', '--format sarif'].map(
    (flags) => apifold(folder, `lint api.json ${flags}`).stdout,
  )
  const times = (output, words) => output.split(words).length - 1
  assert.match(text.split('\n')[0], /: error: /)
  assert.match(text, /and 11 more, of 31 \[operation-tags\]\. --all/)
  assert.deepEqual(
    [text, all].map((one) => [times(one, '[operation-tags]\n'), times(one, 'Give the operation "tags"')]),
    [
      [20, 1],
      [31, 1],
    ],
  )
  assert.equal(JSON.parse(json).filter(({ code }) => code === 'operation-tags').length, 31)
  assert.equal(JSON.parse(sarif).runs[0].results.length, JSON.parse(json).length)
  assert.ok(!all.includes('\u001B'))
})

test('a finding in a set has the pointers of its own files', () => {
  const folder = folderWith({
    'api.yaml': openApi({ components: { schemas: { A: { allOf: [{ $ref: 'a.yaml' }, { $ref: 'b.yaml#/B' }] } } } }),
    'a.yaml': 'properties: {n: {type: string}}',
    'b.yaml': 'B: {properties: {n: {type: integer}}}',
  })
  const [{ message, pointer, related }] = JSON.parse(apifold(folder, 'lint api.yaml --format json').stdout)
  assert.match(message, /both a\.yaml#\/properties\/n and b\.yaml#\/B\/properties\/n: /)
  assert.deepEqual([pointer, related.pointer], ['/B/properties/n', '/properties/n'])
})

test('a part of a set says to lint the root', () => {
  const folder = folderWith({
    'api.yaml': openApi({ paths: { '/a': { $ref: 'paths/a.yaml' } } }),
    'paths/a.yaml': "get: {responses: {'200': {$ref: '../deep/er/bag.yaml#/Ok'}}}",
    'deep/er/bag.yaml': 'Ok: {description: ok}',
    'lone.yaml': 'type: object\nproperties: {a: {}}',
    'sections.yaml': 'components: {schemas: {A: {}}}',
    'trust.yml': 'info: {title: t, version: "1"}\nops:\n  /a: [{type: GET, res: {path: defs.E, src: defs.yml}}]',
    'defs.yml': 'defs: {E: {type: str}}',
    'whole.yml': 'defs: {E: {type: str}}',
  })
  const run = (inputs) => JSON.parse(apifold(folder, `lint ${inputs} --format json`).stdout)
  const roots = {
    'paths/a.yaml': 'api.yaml',
    'deep/er/bag.yaml': 'api.yaml',
    'defs.yml': 'trust.yml',
    'lone.yaml': undefined,
    'sections.yaml': undefined,
  }
  for (const [part, root] of Object.entries(roots))
    assert.deepEqual(
      run(part).map(({ code, related }) => [code, related?.file]),
      [['lint-the-root', root]],
      part,
    )
  assert.ok(run('whole.yml').some(({ code }) => code === 'info-contact'))
  assert.deepEqual(run('paths/a.yaml api.yaml'), run('api.yaml'))
})
