// Sound Trust files that use the whole notation, with odd names.
import fc from 'fast-check'
import { byName, merged, ODD_NAMES, oddText, someOf } from './property.ts'

const name = fc.oneof(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(...ODD_NAMES))
const path = (def) => ({ path: `defs.${def}` })
const few = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' })
const notes = someOf({ description: oddText, null: fc.constant(true), deprecated: fc.boolean(), 'x-a': oddText }, 1)
const leaf = fc.oneof(
  fc.constantFrom('bool', 'int', 'dec', 'str', 'struct').map((type) => ({ type })),
  fc.constantFrom(
    { type: 'int', format: null },
    { type: 'str', format: 'uuid' },
    { type: 'enum', vals: ['on', 'NO'] },
    { type: 'enum', vals: [1, 2] },
  ),
  fc.constantFrom('Base', 'a.b', '__proto__', 'Shape', 'ShapeCircle', 'Either').map(path),
)

/** `param` is a type parameter that may stand in it. */
function typeOf(depth, param?): fc.Arbitrary<any> {
  const simple = param ? fc.oneof(leaf, fc.constant({ param })) : leaf
  if (depth === 0) return merged(simple, notes)
  const inner = typeOf(depth - 1, param)
  const shape = fc.oneof(
    simple,
    fc.record({ type: fc.constant('seq'), item: inner }),
    fc.record({ type: fc.constant('map'), val: inner }),
    fc.record({ type: fc.constant('union'), of: few(inner, 2, 3), any: fc.constant(true) }, { requiredKeys: ['type', 'of'] }),
    fc.record({ type: fc.constant('obj'), vars: varsOf(inner), mix: fc.constant([path('Base')]) }, { requiredKeys: ['type'] }),
    fc.record({ path: fc.constantFrom('defs.Page', 'defs.Chain', 'defs.Result'), args: fc.record({ T: inner }) }),
    fc.record(
      {
        type: fc.constant('obj'),
        ext: fc.record({ path: fc.constant('defs.Page'), args: fc.record({ T: inner }) }),
        vars: varsOf(inner, 1),
      },
      { requiredKeys: ['type', 'ext'] },
    ),
  )
  return merged(shape, notes)
}

function varsOf(type, least = 0) {
  const member = merged(type, fc.record({ opt: fc.constant(true) }, { requiredKeys: [] }))
  return few(fc.tuple(name, member), least, 3).map(Object.fromEntries)
}

const object = (vars) => ({ type: 'obj', vars })
const [type, shallow] = [typeOf(2), typeOf(1)]
const tag = { tag: { type: 'str' } }

const defs = fc.record({
  Base: fc.constant(object({ id: { type: 'int' } })),
  'a.b': fc.constant({ type: 'alias', ...path('Base') }),
  ['__proto__']: fc.constant({ type: 'str' }),
  Page: fc.constant(
    object({ items: { type: 'seq', item: { param: 'T' } }, first: { param: 'T', opt: true, description: 'The first.' } }),
  ),
  Chain: fc.constant(object({ value: { param: 'T' }, next: { ...path('Chain'), args: { T: { param: 'T' } }, opt: true } })),
  Result: fc.constant({ ...object(tag), adt: { var: 'tag', map: { ok: { vars: { value: { param: 'T' } } }, failed: {} } } }),
  Box: typeOf(1, 'U').map((content) => object({ content, own: { param: 'U' } })),
  Shape: fc.tuple(varsOf(shallow), varsOf(shallow)).map(([circle, square]) => ({
    ...object(tag),
    adt: {
      var: 'tag',
      map: { circle: { vars: circle }, 'a square': { name: 'Square', vars: square }, none: {}, round: path('ShapeCircle') },
    },
  })),
  Either: fc.constant({ type: 'obj', adt: { var: 'tag', map: { base: path('Base'), square: path('Square') } } }),
  Boxed: shallow.map((U) => ({ ...path('Box'), args: { U } })),
  Outcome: shallow.map((T) => ({ type: 'obj', ext: { ...path('Result'), args: { T } } })),
  One: type,
  '10': type,
})

const param = (key) =>
  merged(
    leaf,
    fc.record(
      {
        name: fc.constant(key),
        loc: fc.constantFrom('query', 'header'),
        default: fc.constantFrom(null, 1),
        description: oddText,
      },
      { requiredKeys: ['name'] },
    ),
  )
const payload = merged(
  shallow,
  someOf({ form: fc.constantFrom('text/plain', ['a/b', 'c/d']), carrier: fc.constant('stream') }, 1),
)
const responses = byName(fc.constantFrom('404', '429', '5XX', 'default'), payload, 2)
const mix = fc.subarray([{ path: 'traits.Paged' }, { path: 'traits.Guarded' }], { minLength: 1 })
const operation = (method) =>
  fc.record(
    {
      type: fc.constant(method),
      mix,
      params: fc.tuple(fc.constantFrom('limit', 'own').chain(param)),
      req: payload,
      res: payload,
      responses: responses.filter((all) => Object.keys(all).length > 0),
    },
    { requiredKeys: ['type'] },
  )

export const trustFile = fc.record(
  {
    openapi: fc.constantFrom('3.0.3', '3.1.0', '3.2.0'),
    traits: fc.record({
      Paged: fc.record({ params: fc.tuple(param('limit'), param('1.0')) }),
      Guarded: fc.record({ responses }),
    }),
    ops: fc.record({ '/a': fc.tuple(operation('GET'), operation('POST')) }),
    defs,
  },
  { requiredKeys: ['traits', 'ops', 'defs'] },
)
