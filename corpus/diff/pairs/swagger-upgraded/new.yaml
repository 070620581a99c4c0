# The same API in OpenAPI 3.1.
openapi: 3.1.0
info: {title: Orchard, version: '1'}
servers: [{url: 'https://orchard.example/v1'}]
paths:
  /trees:
    post:
      parameters:
        - {name: kinds, in: query, explode: false, schema: {type: array, items: {type: string}}}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {type: object, required: [name], properties: {name: {type: string, maxLength: 20}}}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {type: object, properties: {height: {type: integer}}}
