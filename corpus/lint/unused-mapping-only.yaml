# apifold lint unused-mapping-only.yaml => no oas3-unused-component
# Apple is used through the mapping, and Pear as a child that its name selects.
openapi: 3.0.3
info: {title: Orchard, version: 1.0.0}
paths:
  /fruit: {get: {responses: {'200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Fruit'}}}}}}}
components:
  schemas:
    Fruit:
      type: object
      required: [kind]
      properties: {kind: {type: string}}
      discriminator: {propertyName: kind, mapping: {apple: '#/components/schemas/Apple'}}
    Apple: {allOf: [{$ref: '#/components/schemas/Fruit'}]}
    Pear: {allOf: [{$ref: '#/components/schemas/Fruit'}]}
