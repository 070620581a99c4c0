import { yaml } from './convert.ts'

export const to = ($ref) => ({ $ref })
export const str = { type: 'string' }
export const object = (properties) => ({ type: 'object', properties })
export const get = (schema, more = {}) => ({
  get: { ...more, responses: { 200: { description: 'OK', content: { 'application/json': { schema } } } } },
})
export const parsed = (files) => Object.fromEntries(files.map(({ path, text }) => [path, yaml(text)]))
