# In 3.0, each schema accepts at least what it accepts here.
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Point:
      oneOf:
        - {type: array, prefixItems: [{type: number}, {type: number}]}
        - {type: array, prefixItems: [{type: string}, {type: string}]}
    Labels: {type: array, items: {type: string}, not: {contains: {const: banned}}}
    Reach:
      oneOf:
        - {type: object, properties: {mail: {type: string}}, unevaluatedProperties: false}
        - {type: object, properties: {phone: {type: string}}, unevaluatedProperties: false}
x-probe:
  - {schema: Point, value: [1, 2]}
  - {schema: Labels, value: [ok]}
  - {schema: Reach, value: {mail: a}}
