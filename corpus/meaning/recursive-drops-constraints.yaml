# Shelf.parent.parent still requires "id".
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Shelf:
      type: object
      properties:
        id: {type: string}
        parent: {$ref: '#/components/schemas/Shelf', required: [id]}
    Crate:
      type: object
      properties:
        label: {type: string}
        inner:
          type: array
          items:
            allOf:
              - $ref: '#/components/schemas/Crate'
              - {type: object, required: [slot], properties: {slot: {type: integer}}}
x-probe:
  - {schema: Shelf, value: {parent: {id: a, parent: {}}}}
  - {schema: Crate, value: {inner: [{slot: 1, inner: [{slot: text}]}]}}
