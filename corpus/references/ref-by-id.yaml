# Every $ref leads to a schema of this document through $id: lint finds none dangling, and in 3.0 each is a pointer.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
paths: {}
components:
  schemas:
    Weight:
      $id: https://orchard.example/schemas/weight
      type: integer
      minimum: 0
    Box:
      $id: https://orchard.example/schemas/box
      type: object
      required: [weight]
      properties:
        weight: {$ref: weight}
        label: {$ref: '#/$defs/label'}
      $defs:
        label: {type: string, maxLength: 20}
    Crate:
      allOf:
        - $ref: https://orchard.example/schemas/box
        - {type: object, properties: {slats: {type: integer}}}
