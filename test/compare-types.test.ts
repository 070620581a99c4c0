// What the comparison says of two types, in a request and in a response.
import assert from 'node:assert/strict'
import { diff } from '../converters/index.ts'
import { compared, DIRECTIONS, isWhole, judged } from './support/compare-types.ts'
import { openApi, ref, withSchemas, yaml } from './support/convert.ts'
import { test } from './support/test.ts'

/** The schema A, and then any others by name. `@B` refers to B. */
const documentOf = (text) => withSchemas(yaml(`{A: ${text.replaceAll(/@(\w+)/g, (_, name) => JSON.stringify(ref(name)))}}`))

/** The worst level. It is `shown` for a break with an example of the whole payload, and `same` for no change on the wire. */
function verdictOf(documents, direction) {
  const changes = compared(documents, direction).changes.filter(({ isCodeOnly }) => !isCodeOnly)
  const isShown = changes.some(({ level, example }) => level === 'breaking' && isWhole(example))
  return isShown ? 'shown' : (changes[0]?.level ?? 'same')
}

const object = (properties, more = '') => `{type: object, properties: {${properties}}, ${more}}`
const [TEXT, WHOLE] = ['{type: string}', '{type: integer}']
const CLOSED = object(`a: ${TEXT}`, 'unevaluatedProperties: false')
const TAGGED = '{oneOf: [@C, @D], discriminator: {propertyName: k}}'

/** The old type, the new one, and the verdicts for a request and a response. */
const ROWS = {
  'a new optional property': [object(`a: ${TEXT}`), object(`a: ${TEXT}, b: ${TEXT}`), 'safe safe'],
  'a first property': ['{type: object}', object(`a: ${TEXT}`), 'shown safe'],
  'a first property that is read-only': ['{type: object}', object('a: {readOnly: true}'), 'risky safe'],
  'a property that a condition named before': [
    object(`a: ${TEXT}`, 'dependentSchemas: {a: {required: [b]}}'),
    object(`a: ${TEXT}, b: ${WHOLE}`, 'dependentSchemas: {a: {required: [b]}}'),
    'shown safe',
  ],
  'anything, twice in a oneOf': ['{type: object}', '{oneOf: [{}, {}]}', 'shown risky'],
  'a union, twice in a oneOf': [
    `@U, U: {anyOf: [${TEXT}, ${WHOLE}]}`,
    `{oneOf: [@U, @U]}, U: {anyOf: [${TEXT}, ${WHOLE}]}`,
    'shown safe',
  ],
  'a oneOf in a oneOf, which no longer hides a value': [
    `{oneOf: [${WHOLE}, {oneOf: [{type: number}, {type: number, minimum: 0}]}]}`,
    `{oneOf: [${WHOLE}, {oneOf: [{type: number}, {type: number, minimum: 5}]}]}`,
    'shown shown',
  ],
  'the loss of a later, wider variant': ['{anyOf: [{required: [a]}, {}]}', '{required: [a]}', 'shown safe'],
  'variants that overlap in spite of a discriminator': [
    `${TAGGED}, C: ${object('a: {enum: [x]}', 'required: [a]')}, D: ${object(`a: ${TEXT}`)}`,
    `${TAGGED}, C: ${object('a: {enum: [x, y]}', 'required: [a]')}, D: ${object(`a: ${TEXT}`)}`,
    'shown risky',
  ],
  'a tighter variant, whose values another tag would take': [
    `{anyOf: [@C, @D], discriminator: {propertyName: k}}, C: ${object(`a: ${TEXT}`)}, D: {type: object}`,
    `{anyOf: [@C, @D], discriminator: {propertyName: k}}, C: ${object(`a: ${TEXT}`, 'required: [a]')}, D: {type: object}`,
    'risky safe',
  ],
  'a condition that no longer evaluates a key': [
    object('a: {}', 'dependentSchemas: {a: {additionalProperties: true}}, unevaluatedProperties: false'),
    object('a: {}', 'dependentSchemas: {a: {}}, unevaluatedProperties: false'),
    'shown risky',
  ],
  'a new property of one variant, which the other never has': [
    `{oneOf: [${object(`a: ${TEXT}`)}, ${object(`b: ${TEXT}, c: ${TEXT}`)}]}`,
    `{oneOf: [${object(`a: ${TEXT}`)}, ${object(`b: ${TEXT}, c: ${TEXT}, d: ${TEXT}`)}]}`,
    'safe safe',
  ],
  'a new variant that an old one accepts': [
    `{anyOf: [${TEXT}, @C]}, C: ${object(`a: ${TEXT}, b: ${TEXT}`)}`,
    `{anyOf: [${TEXT}, @C, ${object(`a: ${TEXT}, c: ${TEXT}`, 'required: [c]')}]}, C: ${object(`a: ${TEXT}, b: ${TEXT}`)}`,
    'safe safe',
  ],
  'a new variant that differs only in its other keys': [
    `{anyOf: [{type: object, additionalProperties: ${TEXT}}]}`,
    `{anyOf: [{type: object, additionalProperties: ${TEXT}}, {type: object}]}`,
    'safe shown',
  ],
  'a "not" that refers to a schema': [TEXT, '{type: string, not: @B}, B: {enum: [root]}', 'shown safe'],
  'a "not" that no value meets': [WHOLE, '{type: integer, not: {type: string}}', 'same same'],
  'a name for anything, beside null': ['{oneOf: [{}, {type: "null"}]}', '{oneOf: [@B, {type: "null"}]}, B: {}', 'same same'],
  'a name for one of two equal members': [
    '{oneOf: [{anyOf: [{}, {}]}, {}]}',
    '{oneOf: [{anyOf: [{}, @B]}, {}]}, B: {}',
    'same same',
  ],
  'a new optional property, where other keys refer to anything': [
    `${object('a: {}', 'additionalProperties: @B')}, B: {}`,
    `${object(`a: {}, b: ${TEXT}`, 'additionalProperties: @B')}, B: {}`,
    'safe safe',
  ],
  'another order inside a variant that is a union': [
    `${TAGGED}, C: {oneOf: [${object('a: {}', 'required: [a]')}, ${object('b: {}', 'required: [b]')}]}, D: ${TEXT}`,
    `${TAGGED}, C: {oneOf: [${object('b: {}', 'required: [b]')}, ${object('a: {}', 'required: [a]')}]}, D: ${TEXT}`,
    'same same',
  ],
  'a property that is no longer write-only, and has another type': [
    object('a: {type: string, writeOnly: true}'),
    object(`a: ${WHOLE}`),
    'shown shown',
  ],
  'the loss of a read-only property that kept two variants apart': [
    `{oneOf: [{type: object}, ${object('a: {type: string, readOnly: true}')}]}`,
    '{oneOf: [{type: object}, {type: object}]}',
    'shown risky',
  ],
  'a rule for some keys': ['{type: object}', `{type: object, patternProperties: {^x-: ${WHOLE}}}`, 'shown safe'],
  'an allOf around unevaluatedProperties': [CLOSED, `{allOf: [@B]}, B: ${CLOSED}`, 'same same'],
  'an allOf around bounds that no value meets': [
    '{type: string, minLength: 2, maxLength: 1}',
    '{allOf: [{type: string, minLength: 2, maxLength: 1}]}',
    'same same',
  ],
}

for (const [name, [old, next, expected]] of Object.entries(ROWS)) {
  test(`${name} is ${expected}`, () => {
    const documents = [old, next].map(documentOf)
    assert.equal(DIRECTIONS.map((direction) => verdictOf(documents, direction)).join(' '), expected)
    for (const direction of DIRECTIONS) assert.equal(judged(documents, direction).fault, undefined)
  })
}

test('an id does not depend on the order of properties', () => {
  const idsWith = (properties) =>
    compared([`{anyOf: [${object('x: {}')}, ${object(properties)}]}`, object('x: {}')].map(documentOf), 'request').changes.map(
      ({ id }) => id,
    )
  assert.equal(idsWith('a: {}, b: {}').length, 1)
  assert.deepEqual(idsWith('a: {}, b: {}'), idsWith('b: {}, a: {}'))
})

test('before 3.2, allowReserved says nothing outside the query', () => {
  const changesIn = (version) => {
    const [old, next] = [true, false].map((allowReserved) => {
      const parameters = [{ name: 'a', in: 'path', required: true, allowReserved, schema: { type: 'string' } }]
      return openApi({ paths: { '/{a}': { get: { parameters, responses: { 204: { description: 'Done.' } } } } } }, version)
    })
    return diff(old, next).changes.length
  }
  assert.deepEqual(['3.0.3', '3.2.0'].map(changesIn), [0, 1])
})

const many = (amount, make) => Array.from({ length: amount }, (_, index) => make(index))
const linked = (amount, make) => withSchemas({ A: ref('S0'), ...Object.fromEntries(many(amount, (at) => [`S${at}`, make(at)])) })
const having = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })

/** Each takes the type of one leaf. */
const LARGE = {
  'a deep chain': (leaf) => linked(3000, (at) => having({ next: at === 2999 ? leaf : ref(`S${at + 1}`) })),
  'unions that each lead twice to the next': (leaf) =>
    linked(40, (at) => (at === 39 ? leaf : { anyOf: ['a', 'b'].map((name) => having({ [name]: ref(`S${at + 1}`) })) })),
  'a wide union': (leaf) =>
    linked(1, () => ({ oneOf: many(600, (at) => having({ k: { const: at }, v: at === 599 ? leaf : { type: 'null' } })) })),
  'schemas that all refer to each other': (leaf) =>
    linked(40, (at) => ({
      type: 'object',
      properties: Object.fromEntries(
        many(40, (to) => [
          `p${to}`,
          at === 39 && to === 0 ? leaf : { anyOf: [{ type: 'string' }, ref(`S${to}`), ref(`S${(to + 1) % 40}`)] },
        ]),
      ),
    })),
}

for (const [name, make] of Object.entries(LARGE)) {
  test(`${name}: one change is found once`, () => {
    const [before, after] = [{ type: 'string' }, { type: 'string', maxLength: 3 }].map(make)
    assert.deepEqual(compared([before, before], 'request').changes, [])
    const { changes } = compared([before, after], 'request')
    assert.deepEqual(
      changes.map(({ kind }) => kind),
      ['max-length-added'],
    )
    assert.notEqual(changes[0].level, 'safe')
  })
}
