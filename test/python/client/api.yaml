openapi: 3.2.0
info: { title: Harbour, version: '1' }
servers:
  - { url: 'https://{region}.harbour.test/v1', variables: { region: { default: north, enum: [north, south] } } }
paths:
  /boats:
    get:
      operationId: list
      tags: [boats]
      parameters:
        - { name: int, in: query, schema: { type: array, items: { type: integer } } }
      responses:
        200: { content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Boat' } } } } }
        404: { content: { application/json: { schema: { $ref: '#/components/schemas/Problem' } } } }
    post:
      operationId: add
      tags: [boats]
      security: [{ BasicAuth: [] }, { token: [write], api-key: [] }]
      requestBody: { required: true, content: { application/json: { schema: { $ref: '#/components/schemas/Boat' } } } }
      responses:
        201: { content: { application/json: { schema: { $ref: '#/components/schemas/Boat' } } } }
        204: {}
    patch:
      operationId: rename
      tags: [boats]
      requestBody: { content: { application/json: { schema: { type: [string, 'null'] } } } }
      responses: { 204: {} }
    delete:
      operationId: sink
      tags: [boats]
      deprecated: true
      description: "Ends with \"\"\" and \\"
      responses: { 204: {} }
  /log:
    get:
      operationId: watch
      tags: [boats]
      responses: { 200: { content: { application/jsonl: { itemSchema: { $ref: '#/components/schemas/Boat' } } } } }
    put:
      operationId: report
      tags: [boats]
      requestBody: { required: true, content: { application/jsonl: { itemSchema: { $ref: '#/components/schemas/Boat' } } } }
      responses: { 204: {} }
  /names/1:
    get:
      operationId: operation
      tags: [raw]
      parameters:
        - { name: self, in: query, schema: { type: string } }
        - { name: callOptions, in: query, schema: { type: string } }
        - { name: m, in: query, schema: { type: string } }
      responses: { 204: {} }
    put: { operationId: deprecated, tags: [raw], responses: { 204: {} } }
    post: { operationId: str, tags: [raw], deprecated: true, responses: { 200: { content: { text/plain: {} } } } }
  /names/2:
    get: { operationId: close, tags: [close], responses: { 204: {} } }
    put: { operationId: import, tags: [async], responses: { 204: {} } }
    post: { operationId: aclose, responses: { 204: {} } }
    patch: { operationId: größe, tags: [Größe], responses: { 204: {} } }
    delete: { operationId: fail, tags: [test], responses: { 400: {} } }
  /names/3:
    get: { operationId: get, tags: [cached_property], responses: { 204: {} } }
    put: { operationId: put, tags: [base], responses: { 204: {} } }
    post: { operationId: post, tags: [船], responses: { 204: {} } }
    patch: { operationId: patch, tags: [a group with a name that is so very long that no line has room for it], responses: { 204: {} } }
components:
  securitySchemes:
    BasicAuth: { type: http, scheme: basic }
    token: { type: oauth2, flows: { clientCredentials: { tokenUrl: /token, scopes: { write: '' } } } }
    api-key: { type: apiKey, in: query, name: key }
  schemas:
    Boat: { type: object, required: [name], properties: { name: { type: string, minLength: 2 } } }
    Problem: { type: object, required: [title], properties: { title: { type: string } } }
