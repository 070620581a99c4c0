// The comparison of types, on invented schemas and with Ajv as the judge.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { diff, fromOpenApi, toOpenApi } from '../converters/index.ts'
import { compared, DIRECTIONS, judged } from './support/compare-types.ts'
import { openApi, ref } from './support/convert.ts'
import { holds } from './support/property.ts'
import { refactored, REFACTORINGS, renamed } from './support/refactorings.ts'
import { documentOf, pickerOf, picks, revisionsOf } from './support/revision-arbitrary.ts'
import { test } from './support/test.ts'
import { warningsOf } from './support/versions.ts'

const anyDirection = fc.constantFrom(...DIRECTIONS)
const shown = (documents) => documents.map(({ components }) => `\n${JSON.stringify(components.schemas)}`).join('')

function assertUnchanged(documents, direction, roots?) {
  const { changes, isLiteral } = compared(documents, direction, roots)
  const [change] = changes.filter(({ isCodeOnly }) => !isCodeOnly)
  assert.ok(!isLiteral || !change, `${change?.subject}: ${change?.message}${shown(documents)}`)
}

for (const version of ['3.0.3', '3.1.0']) {
  test(`${version}: no sample is against what is safe, each example is real, and nearly each break has one`, () => {
    const outcomes: string[] = []
    holds(fc.tuple(revisionsOf(version), anyDirection), 200, ([documents, direction]) => {
      const { fault, outcome } = judged(documents, direction)
      assert.ok(!fault, `${fault} in a ${direction}${shown(documents)}`)
      if (outcome) outcomes.push(outcome)
    })
    const proved = outcomes.filter((outcome) => outcome === 'shown').length
    assert.ok(proved >= 30 && proved >= outcomes.length * 0.9, `${proved} of ${outcomes.length} breaks have an example`)
  })

  for (const how of Object.keys(REFACTORINGS)) {
    test(`${version}: the refactoring "${how}" changes nothing on the wire`, () => {
      holds(fc.tuple(documentOf(version), picks, anyDirection), 25, ([document, numbers, direction]) =>
        assertUnchanged([document, refactored(document, how, pickerOf(numbers))], direction),
      )
    })
  }

  test(`${version}: to rename and reorder schemas changes nothing on the wire`, () => {
    holds(fc.tuple(documentOf(version), anyDirection), 25, ([document, direction]) =>
      assertUnchanged([document, renamed(document)], direction, ['A', 'Z']),
    )
  })
}

test('3.0 against 3.1 changes nothing, unless the conversion has warned', () => {
  holds(fc.tuple(documentOf('3.0.3'), anyDirection), 60, ([document, direction]) => {
    const upgraded = toOpenApi(document, { target: '3.1', plain: true })
    if (warningsOf(upgraded.diagnostics).length === 0) assertUnchanged([document, upgraded.document], direction)
  })
})

test('a generic in place of copies changes nothing on the wire', () => {
  const pageOf = (name) => ({
    type: 'object',
    properties: { items: { type: 'array', items: ref(name) }, next: { type: 'string' }, total: { type: 'integer' } },
  })
  const pages = Object.fromEntries(['A', 'B', 'C', 'D'].map((name) => [`${name}Page`, pageOf(name)]))
  const content = { 'application/json': { schema: { anyOf: Object.keys(pages).map(ref) } } }
  const paths = { '/a': { post: { requestBody: { content }, responses: { 200: { description: 'Done.', content } } } } }
  let generics = 0
  holds(documentOf('3.1.0'), 10, ({ components }) => {
    const copies = openApi({ paths, components: { schemas: { ...components.schemas, ...pages } } })
    const { text } = fromOpenApi(copies, { short: true })
    if (text.includes('Page<')) generics++
    assert.deepEqual(diff(copies, text).changes, [])
  })
  assert.ok(generics > 0)
})
