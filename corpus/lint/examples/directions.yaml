# apifold lint directions.yaml => no oas3-valid-schema-example; oas3-valid-media-example at 14, 26; no rule-crashed
# A read-only property is not required in a request, nor a write-only one in a response, wherever it is declared.
openapi: 3.0.3
info: {title: Orchard, version: 1.0.0}
paths:
  /growers:
    post:
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Grower'}
            examples:
              good: {value: {password: a}}
              bad: {value: {id: 1}} # wrong
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Grower'}
              examples:
                good: {value: {id: 1}}
                bad: {$ref: '#/components/examples/new'}
components:
  examples:
    new: {value: {password: a}} # wrong
  schemas:
    Id: {type: integer, readOnly: true}
    Grower:
      allOf:
        - properties: {id: {$ref: '#/components/schemas/Id'}, password: {type: string, writeOnly: true}}
        - required: [id, password]
      example: {id: 1}
