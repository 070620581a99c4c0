// Promise 3: an edit in a converted file shows in the OpenAPI, and nothing else changes.
import assert from 'node:assert/strict'
import { openApi, openApiOf, ref, trustOf } from './support/convert.ts'
import { test } from './support/test.ts'

const str = () => ({ type: 'string' })
const param = (name, more) => ({ name, in: 'query', schema: str(), ...more })

/** `required` is in an order of its own, the object is the first member of an `allOf`, and null is spelled as a union. */
function spelled() {
  const properties = { a: str(), b: { oneOf: [{ type: 'null' }, str()] }, c: str(), d: str() }
  const schemas = {
    Base: { type: 'object' },
    Pet: { allOf: [{ type: 'object', properties, required: ['c', 'a', 'b'] }, ref('Base')] },
  }
  const parameters = [param('p', { required: false }), param('q', {}), param('r', { required: true })]
  return openApi({ paths: { '/a': { get: { parameters } } }, components: { schemas } })
}

function plain() {
  const properties = { a: str(), b: { type: ['string', 'null'] }, c: str(), d: str() }
  const parameters = [param('p', {}), param('q', {}), param('r', { required: true })]
  return openApi({
    paths: { '/a': { get: { parameters } } },
    components: { schemas: { Pet: { type: 'object', properties, required: ['a', 'b', 'c'] } } },
  })
}

const without = (names, name) => names.filter((other) => other !== name)

const EDITS = {
  'add a var': [
    ({ vars }) => (vars.e = { type: 'bool' }),
    (pet) => Object.assign(pet, { properties: { ...pet.properties, e: { type: 'boolean' } }, required: [...pet.required, 'e'] }),
  ],
  'remove a var': [({ vars }) => delete vars.a, (pet) => delete pet.properties.a && (pet.required = without(pet.required, 'a'))],
  'rename an optional var': [
    ({ vars }) => (vars.e = vars.d) && delete vars.d,
    (pet) => (pet.properties.e = pet.properties.d) && delete pet.properties.d,
  ],
  'rename a required var': [
    ({ vars }) => (vars.e = vars.a) && delete vars.a,
    (pet) =>
      (pet.properties.e = pet.properties.a) && delete pet.properties.a && (pet.required = [...without(pet.required, 'a'), 'e']),
  ],
  'retype a var': [
    ({ vars }) => (vars.b.type = 'bool'),
    ({ properties: { b } }) => (b.oneOf ? (b.oneOf[1].type = 'boolean') : (b.type[0] = 'boolean')),
  ],
  'take null from a var': [({ vars }) => delete vars.b.null, (pet) => (pet.properties.b = str())],
  'make a var optional': [({ vars }) => (vars.a.opt = true), (pet) => (pet.required = without(pet.required, 'a'))],
  'make a var required': [({ vars }) => delete vars.d.opt, (pet) => pet.required.push('d')],
  'drop a param': [(_, params) => params.splice(1, 1), (_, parameters) => parameters.splice(1, 1)],
  'require a param': [(_, params) => delete params[0].default, (_, parameters) => (parameters[0].required = true)],
}

for (const [name, [editTrust, editOpenApi]] of Object.entries<any>(EDITS)) {
  for (const make of [plain, spelled]) {
    test(`${name}, ${make.name}`, () => {
      const [trust, expected] = [trustOf(make()), make()]
      assert.equal(JSON.stringify(trust).includes('spelling'), make === spelled)
      const { Pet } = expected.components.schemas
      editTrust(trust.defs.Pet, trust.ops['/a'][0].params)
      editOpenApi(Pet.allOf?.[0] ?? Pet, expected.paths['/a'].get.parameters)
      assert.deepEqual(openApiOf(trust), expected)
    })
  }
}

test('a spelling that no longer fits its node is ignored', () => {
  const stale = { type: 'str', spelling: { union: 'list', own: 'first', requiredOrder: ['gone'], type: 'double', null: 'oneOf' } }
  assert.deepEqual(openApiOf({ defs: { A: stale } }).components.schemas.A, str())
})

test('what the model says wins over extra', () => {
  assert.deepEqual(openApiOf({ defs: { A: { type: 'str', extra: { type: 'file', b: 1 } } } }).components.schemas.A, {
    type: 'string',
    b: 1,
  })
})
