# apifold lint swagger-kinds.yaml => wrong-kind-reference at 15, 16; invalid-media-type at 5; success-response-missing at 20; no array-items
# Each kind of reference that Swagger 2.0 has, of which two are wrong.
swagger: '2.0'
info: {title: t, version: '1'}
consumes: [application/json, json]
paths:
  /a/{id}:
    parameters: [{$ref: '#/parameters/Id'}]
    post:
      parameters: [{$ref: '#/parameters/Body'}, {name: t, in: query, type: array, items: {type: string, enum: [1]}}]
      responses:
        200: {$ref: '#/responses/Ok'}
        201: {description: d, schema: {$ref: '#/responses/Ok/schema'}, examples: {application/json: {type: array}}}
        202: {description: d, schema: {$ref: '#/parameters/Body/schema'}}
        400: {$ref: '#/definitions/A'}
        401: {description: d, schema: {$ref: '#/responses/Ok'}}
    put:
      consumes: [multipart/form-data]
      parameters: [{$ref: '#/parameters/F'}, {$ref: '#/paths/~1a~1{id}/post/parameters/1'}]
      responses: {404: {description: d}}
    patch:
      parameters: [{$ref: '#/paths/~1b/post/parameters/0'}]
      responses: {200: {description: d}}
  /b:
    post:
      parameters: [{name: b, in: body, schema: {type: string}}]
      responses: {200: {description: d}}
parameters:
  Id: {name: id, in: path, required: true, type: string}
  Body: {name: b, in: body, schema: {type: object}}
  F: {name: f, in: formData, type: file}
responses: {Ok: {description: d, schema: {type: object}}}
definitions: {A: {type: object}}
