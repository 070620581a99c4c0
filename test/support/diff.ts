/** An API whose one operation takes a `Tree`, as the text of OpenAPI. */
export function takingTree(properties, more = {}) {
  const schema = { $ref: '#/components/schemas/Tree' }
  const post = { requestBody: { content: { 'application/json': { schema } } }, responses: { 204: { description: 'Planted' } } }
  const components = { schemas: { Tree: { type: 'object', properties } } }
  return JSON.stringify(
    { openapi: '3.1.0', info: { title: 'T', version: '1' }, paths: { '/trees': { post } }, components, ...more },
    null,
    1,
  )
}

export const upTo = (maximum) => ({ type: 'integer', maximum })
