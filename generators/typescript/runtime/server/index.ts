// What the generated files of a server use.
export type { NoArgs } from '../shared/operation.js'
export { buildApp, type AppOptions } from './app.js'
export type { Api, Route, Sample } from './route.js'
export type { Authenticate, Credential } from './security.js'
export { reply, type Context, type Handler, type Reply } from './service.js'
