# None of Size, Spot, Bin2 and Twice accepts null.
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Bin: {type: object, properties: {id: {type: string}}}
    Code: {type: string}
    Size: {type: [string, 'null'], oneOf: [{const: s}, {const: m}]}
    Spot: {$ref: '#/components/schemas/Code', type: [string, 'null']}
    Bin2: {type: [object, 'null'], allOf: [{$ref: '#/components/schemas/Bin'}]}
    Twice: {oneOf: [{type: [string, 'null']}, {type: [integer, 'null']}]}
x-probe:
  - {schema: Size, value: null}
  - {schema: Spot, value: null}
  - {schema: Bin2, value: null}
  - {schema: Twice, value: null}
