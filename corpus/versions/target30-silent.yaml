# Going to 3.0 warns of the DELETE body, the multipart style, the roles and the nullable reference.
openapi: 3.1.0
info: {title: Depot, version: '1'}
paths:
  /bins:
    delete:
      security: [{key: [admin]}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Holder'}}}}
      responses: {'204': {description: gone}}
    post:
      requestBody:
        content:
          multipart/form-data:
            schema: {type: object, properties: {ids: {type: array, items: {type: string}}}}
            encoding: {ids: {style: form, explode: false}}
      responses: {'204': {description: ok}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
  schemas:
    Bin: {type: object, properties: {id: {type: string}}}
    Holder: {type: object, properties: {bin: {anyOf: [{$ref: '#/components/schemas/Bin'}, {type: 'null'}]}}}
x-probe:
  - {schema: Holder, value: {bin: null}}
