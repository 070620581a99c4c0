# The file names itself. In its bundle no reference names a file.
openapi: 3.0.3
info: {title: Orchard, version: 1.0.0}
paths:
  /trees:
    get:
      parameters: [{$ref: 'openapi.yaml#/components/parameters/Row'}]
      responses: {'200': {description: OK, content: {application/json: {schema: {$ref: './openapi.yaml#/components/schemas/Tree'}}}}}
components:
  parameters:
    Row: {name: row, in: query, schema: {type: integer}}
  schemas:
    Tree: {type: object}
