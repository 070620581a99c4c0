# Every reference leads somewhere, also under x-ms-paths. Schemes without a host draw a warning. GET /c is not text/csv.
swagger: '2.0'
info: {title: Depot, version: '1'}
schemes: [https]
basePath: /v1
paths:
  /a:
    post:
      parameters:
        - {name: note, in: formData, type: string}
        - {name: limit, in: query, type: integer}
      responses: {'200': {description: ok, schema: {type: object, properties: {id: {type: string}}}}}
    put:
      parameters: [{name: b, in: body, schema: {type: object, properties: {id: {type: string}}}}]
      responses: {'200': {$ref: '#/paths/~1a/post/responses/200'}}
  /b:
    post:
      parameters: [{$ref: '#/paths/~1a/post/parameters/1'}, {$ref: '#/paths/~1a/put/parameters/0'}]
      responses: {'200': {description: ok, schema: {$ref: '#/paths/~1a/post/responses/200/schema'}}}
  /c:
    put:
      produces: [text/csv]
      responses: {'200': {description: ok, schema: {type: string}}}
    get:
      responses: {'200': {$ref: '#/paths/~1c/put/responses/200'}}
  /d:
    get:
      responses: {'200': {$ref: '#/responses/Fine'}}
x-ms-paths:
  /a?op=1:
    get:
      responses: {'200': {description: ok, schema: {$ref: '#/definitions/Bin'}}}
responses:
  Fine: {description: ok, schema: {type: array, items: {$ref: '#/definitions/Bin'}}}
definitions:
  Bin: {type: object}
  Multi: {type: [array, string], items: {type: string}}
