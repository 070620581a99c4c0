# Each schema keeps its verdicts, with no warning.
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Reach:
      type: object
      anyOf:
        - {properties: {mail: {type: string}}, required: [mail]}
        - {properties: {phone: {type: string}}, required: [phone]}
      unevaluatedProperties: false
    Sealed: {type: object, properties: {id: {type: string}}, unevaluatedProperties: false}
    Wider:
      allOf: [{$ref: '#/components/schemas/Sealed'}, {type: object, required: [note], properties: {note: {type: string}}}]
    Tagged: {type: object, patternProperties: {'^x-': {type: string}}, additionalProperties: false}
    Both:
      allOf: [{$ref: '#/components/schemas/Tagged'}, {type: object, required: [id], properties: {id: {type: string}}}]
    Pair: {allOf: [{type: array, items: {type: integer, minimum: 5}}, {prefixItems: [{type: integer}]}]}
x-probe:
  - {schema: Reach, value: {mail: a, phone: b}}
  - {schema: Wider, value: {id: a, note: b}}
  - {schema: Both, value: {id: a}}
  - {schema: Pair, value: [1, 5]}
