// Documents whose operations have all that the short form leaves unsaid, or nearly so.
import fc from 'fast-check'
import { byName, someOf } from './property.ts'

const few = (item, maxLength = 3) => fc.array(item, { maxLength, size: 'max' })
const name = fc.constantFrom('a', 'b', 'a', 'b', 'name', 'path', '1', 'c?', 'path a')
const schema = fc.constantFrom({ type: 'string' }, { type: 'string' }, { type: 'integer', default: 1 }, { default: null })
const ownParam = fc.oneof(
  fc.record({ name, in: fc.constant('path'), required: fc.constant(true), schema }),
  fc.record(
    { name, in: fc.constantFrom('query', 'header', 'path'), required: fc.boolean(), schema },
    { requiredKeys: ['name', 'in'] },
  ),
)
const pointer = fc.constantFrom(
  '#/components/parameters/P',
  '#/components/parameters/Q',
  '#/paths/~1/parameters/0',
  'o.yaml#/components/parameters/P',
)
const param = fc.oneof({ weight: 6, arbitrary: ownParam }, { weight: 1, arbitrary: fc.record({ $ref: pointer }) })
const content = fc.record({ 'application/json': fc.record({ schema }) })
const headers = byName(name, fc.record({ schema, required: fc.boolean() }, { requiredKeys: [] }), 2)
const response = fc.oneof(
  fc.constantFrom({ description: 'No Content' }, { $ref: '#/components/responses/R' }),
  fc.record({ description: fc.constant('OK'), content, headers }, { requiredKeys: [] }),
)
const operation = fc.record(
  {
    parameters: few(param),
    requestBody: fc.record({ content, required: fc.boolean() }, { requiredKeys: [] }),
    responses: byName(fc.constantFrom('204', '204', '200', '302', '404', 'default'), response, 2),
    security: fc.constantFrom([], [{ key: [] }], [{ key: [] }]),
  },
  { requiredKeys: [] },
)
const path = few(name).map((names) => `/${names.map((one: string) => `{${one}}`).join('/')}`)
const item = someOf({ get: operation, post: operation, delete: operation, parameters: few(param, 2) }, 2)

export const routeDocument = fc.record({
  openapi: fc.constant('3.1.0'),
  paths: byName(path, item),
  components: fc.record({ parameters: fc.record({ P: ownParam, Q: param }), responses: fc.record({ R: response }) }),
})
