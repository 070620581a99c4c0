# apifold lint schemas-3.1.yaml => oas3-valid-schema-example at 12, 13, 20, 21, 22, 30, 31, 37, 45, 46, 47, 54; no oas3-valid-media-example; no rule-crashed
# From 3.1 on, a schema is JSON Schema 2020-12.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
components:
  schemas:
    Pair:
      prefixItems: [{type: string}, {type: integer}]
      items: false
      examples:
        - [a, 1]
        - [a, b] # wrong
        - [a, 1, 2] # wrong
    Tree:
      $id: https://orchard.example/tree
      properties: {age: {$ref: '#age'}, height: {$ref: '#/$defs/age'}, kind: {$ref: kind}}
      $defs: {age: {$anchor: age, type: integer, exclusiveMinimum: 0}}
      examples:
        - {age: 1, height: 1, kind: apple}
        - {age: 0} # wrong
        - {height: 0} # wrong
        - {kind: pear} # wrong
    Kind: {$id: 'https://orchard.example/kind', const: apple}
    Closed:
      $ref: '#/components/schemas/Tree'
      anyOf: [{properties: {row: {type: integer}}}, true]
      unevaluatedProperties: false
      examples:
        - {age: 1, row: 2}
        - {age: 1, row: two} # wrong
        - {age: 1, bed: 2} # wrong
    Short:
      allOf: [{prefixItems: [true]}]
      unevaluatedItems: {type: string}
      examples:
        - [1, a]
        - [1, 2] # wrong
    Conditions:
      if: {required: [a]}
      then: {required: [b]}
      dependentRequired: {c: [d]}
      propertyNames: {maxLength: 1}
      examples:
        - {a: 1, b: 1}
        - {a: 1} # wrong
        - {c: 1} # wrong
        - {long: 1} # wrong
    List:
      $dynamicAnchor: list
      type: [array, 'null']
      items: {$dynamicRef: '#list'}
      examples:
        - [[null]]
        - [[1]] # wrong
