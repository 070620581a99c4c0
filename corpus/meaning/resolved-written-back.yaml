# Resolved and written again, it has its discriminator, and exclusiveMinimum is a flag.
openapi: 3.0.3
info: {title: Depot, version: '1'}
paths: {}
components:
  schemas:
    Weight: {type: number, minimum: 0, exclusiveMinimum: true}
    Van: {type: object, required: [kind], properties: {kind: {type: string}}}
    Bike: {type: object, required: [kind], properties: {kind: {type: string}}}
    Ship:
      oneOf: [{$ref: '#/components/schemas/Van'}, {$ref: '#/components/schemas/Bike'}]
      discriminator: {propertyName: kind}
