// What the generated files of a client use.
export type { NoArgs } from '../shared/operation.js'
export type { Answer } from './answer.js'
export { ApiError, ResponseError } from './errors.js'
export { method, type Method } from './method.js'
export { connect, type Api, type BasicAuth, type CallOptions, type Middleware, type Options, type Secret } from './options.js'
