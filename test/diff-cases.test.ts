import assert from 'node:assert/strict'
import { parse } from 'yaml'
import { diff, readOpenApi } from '../converters/index.ts'
import { read } from './support/convert.ts'
import { CASES, changesOf, documentOf, lineOf, linesOfPair, PAIRS } from './support/diff-cases.ts'
import { test } from './support/test.ts'

/** Only the order of tags means something. */
function reversed(value, key?) {
  if (Array.isArray(value)) return key === 'tags' ? value : value.map((item) => reversed(item)).toReversed()
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(
    Object.entries(value)
      .map(([name, item]) => [name, reversed(item, name)])
      .toReversed(),
  )
}

const withOperation = (document, operation) => ({ ...document, paths: { '/z': { get: operation }, ...document.paths } })
const idsOf = (changes) => changes.map(({ id }) => id)

for (const one of CASES) {
  test(one.case, () => {
    const [old, next] = [documentOf(one, 'old'), documentOf(one, 'new')]
    const changes = changesOf(old, next)
    assert.deepEqual(changes.map(lineOf), one.changes)
    assert.deepEqual(changesOf(next, old).map(lineOf), one.back)
    assert.deepEqual(changesOf(next, reversed(next)), [])
    for (const change of changes)
      assert.ok(change.old?.line && change.new?.line && (change.old.pointer || change.new.pointer), `${change.id} lacks a place`)
    assert.deepEqual(idsOf(changesOf(reversed(old), reversed(next), JSON.stringify)), idsOf(changes))
    assert.deepEqual(idsOf(diff(readOpenApi(old).api, readOpenApi(next).api).changes), idsOf(changes))
    const among = idsOf(changesOf(withOperation(old, {}), withOperation(next, { deprecated: true })))
    for (const { id } of changes) assert.ok(among.includes(id), `${id} is not kept beside another change`)
  })
}

for (const name of PAIRS)
  test(`the pair ${name}`, () => assert.deepEqual(linesOfPair(name), parse(read(`corpus/diff/pairs/${name}/changes.yaml`))))

test('an id outlasts a new name of a variable, and a second media type', () => {
  const documentWith = (path, type, others = {}) => {
    const put = { requestBody: { content: { 'application/xml': { schema: { type } }, ...others } } }
    return documentOf({ operation: `PUT ${path}`, old: put }, 'old')
  }
  const old = documentWith('/trees/{id}', 'number')
  const [alone] = changesOf(old, documentWith('/trees/{id}', 'integer'))
  const [beside] = changesOf(old, documentWith('/trees/{tree}', 'integer', { 'text/csv': {} }))
  assert.equal(alone.level, 'breaking')
  assert.equal(beside.id, alone.id)
})
