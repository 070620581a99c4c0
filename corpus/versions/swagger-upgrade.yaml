# The server has no trailing slash, and /raw is not XML. Authorization, the DELETE body, the multipart csv, the inner pipes and the tuples draw warnings.
swagger: '2.0'
info: {title: Depot, version: '1'}
host: depot.example
basePath: /
schemes: [https]
consumes: [application/xml]
produces: [application/xml]
paths:
  /raw:
    post:
      consumes: []
      produces: []
      parameters: [{name: body, in: body, schema: {type: string}}]
      responses: {'200': {description: ok, schema: {type: string}}}
  /bins:
    delete:
      parameters:
        - {name: Authorization, in: header, required: true, type: string}
        - {name: grid, in: query, type: array, items: {type: array, collectionFormat: pipes, items: {type: integer}}}
        - {name: body, in: body, required: true, schema: {$ref: '#/definitions/Pair'}}
      responses: {'204': {description: gone}}
    post:
      consumes: [multipart/form-data]
      parameters: [{name: ids, in: formData, type: array, items: {type: string}}]
      responses: {'204': {description: ok}}
definitions:
  Pair: {type: array, items: [{type: string}, {type: integer}]}
  Head: {type: array, items: [{type: string}]}
