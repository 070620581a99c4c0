# A warning names each property that a closed object would refuse.
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Closed: {type: object, properties: {id: {type: string}}, additionalProperties: false}
    More: {allOf: [{$ref: '#/components/schemas/Closed'}, {type: object, properties: {note: {type: string}}}]}
    Other: {type: object, required: [z], properties: {z: {type: string}}, additionalProperties: false}
    Either:
      type: object
      required: [when]
      properties: {when: {type: string}}
      oneOf: [{$ref: '#/components/schemas/Closed'}, {$ref: '#/components/schemas/Other'}]
x-probe:
  - {schema: More, value: {id: a, note: b}}
  - {schema: Either, value: {id: a, when: b}}
