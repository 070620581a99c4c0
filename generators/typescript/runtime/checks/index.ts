// What the generated schemas call where zod differs from JSON Schema, or has nothing.
export { ifArray, ifObject, object, record, tuple } from './containers.js'
export { string } from './formats.js'
export { fieldsOf } from './inherit.js'
export { generic, mapped, model, present, withDefault } from './models.js'
export { int, int64, number, uint64 } from './numbers.js'
export { where } from './rules.js'
export { anyOf, among, oneOf, tagged } from './unions.js'
