- case: An optional param comes
  operation: GET /trees
  old: {}
  new: {parameters: [{name: kind, in: query, schema: {type: string}}]}
  changes:
    - safe param-added | GET /trees, query param kind | This optional param is new.
  back:
    - risky param-removed | GET /trees, query param kind | This optional param is gone.

- case: A required param comes
  operation: GET /trees
  old: {}
  new: {parameters: [{name: kind, in: query, required: true, schema: {type: string}}]}
  changes:
    - breaking param-added | GET /trees, query param kind | This required param is new.
  back:
    - risky param-removed | GET /trees, query param kind | This required param is gone.

- case: A param becomes required
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, schema: {type: string}}]}
  new: {parameters: [{name: kind, in: query, required: true, schema: {type: string}}]}
  changes:
    - breaking param-now-required | GET /trees, query param kind | It is now required.
  back:
    - safe param-now-optional | GET /trees, query param kind | It is now optional.

- case: A param moves from the query to a header
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, required: true, schema: {type: string}}]}
  new: {parameters: [{name: kind, in: header, required: true, schema: {type: string}}]}
  changes:
    - breaking param-added | GET /trees, header param kind | This required param is new.
    - risky param-removed | GET /trees, query param kind | This required param is gone.
  back:
    - breaking param-added | GET /trees, query param kind | This required param is new.
    - risky param-removed | GET /trees, header param kind | This required param is gone.

- case: A header's name has no case, and a query param's has
  operation: GET /trees
  old: {parameters: [{name: X-Kind, in: header, schema: {type: string}}, {name: kind, in: query, schema: {type: string}}]}
  new: {parameters: [{name: x-kind, in: header, schema: {type: string}}, {name: Kind, in: query, schema: {type: string}}]}
  changes:
    - risky param-removed | GET /trees, query param kind | This optional param is gone.
    - safe param-added | GET /trees, query param Kind | This optional param is new.
  back:
    - risky param-removed | GET /trees, query param Kind | This optional param is gone.
    - safe param-added | GET /trees, query param kind | This optional param is new.

- case: OpenAPI ignores a param named Accept
  operation: GET /trees
  old: {}
  new: {parameters: [{name: Accept, in: header, required: true, schema: {type: string}}]}
  changes: []
  back: []

- case: A param is text, so a string takes every integer
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, schema: {type: integer}}]}
  new: {parameters: [{name: kind, in: query, schema: {type: string}}]}
  changes:
    - safe type-changed | GET /trees, query param kind | The type changed from integer to string.
  back:
    - breaking type-changed | GET /trees, query param kind | The type changed from string to integer.

- case: A first default is safe
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, schema: {type: string}}]}
  new: {parameters: [{name: kind, in: query, schema: {type: string, default: fig}}]}
  changes:
    - safe default-added | GET /trees, query param kind | It now has the default "fig".
  back:
    - risky default-removed | GET /trees, query param kind | It no longer has the default "fig".

- case: One value becomes a list
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, schema: {type: string}}]}
  new: {parameters: [{name: kind, in: query, schema: {type: array, items: {type: string}}}]}
  changes:
    - safe type-changed | GET /trees, query param kind | It is now a list.
  back:
    - breaking type-changed | GET /trees, query param kind | The type changed from array to string.

- case: A param moves from the path item to its operations
  old:
    paths:
      /trees:
        parameters: [{name: kind, in: query, schema: {type: string}}]
        get: {}
        post: {}
  new:
    paths:
      /trees:
        get: {parameters: [{name: kind, in: query, schema: {type: string}}]}
        post: {parameters: [{name: kind, in: query, schema: {type: string}}]}
  changes: []
  back: []

- case: A param moves from the path item to one of its operations
  old:
    paths:
      /trees:
        parameters: [{name: kind, in: query, schema: {type: string}}]
        get: {}
        post: {}
  new:
    paths:
      /trees:
        get: {parameters: [{name: kind, in: query, schema: {type: string}}]}
        post: {}
  changes:
    - risky param-removed | POST /trees, query param kind | This optional param is gone.
  back:
    - safe param-added | POST /trees, query param kind | This optional param is new.

- case: An operation replaces its path item's param
  old:
    paths:
      /trees:
        parameters: [{name: kind, in: query, schema: {type: string}}]
        get: {}
        post: {}
  new:
    paths:
      /trees:
        parameters: [{name: kind, in: query, schema: {type: string}}]
        get: {}
        post: {parameters: [{name: kind, in: query, required: true, schema: {type: string}}]}
  changes:
    - breaking param-now-required | POST /trees, query param kind | It is now required.
  back:
    - safe param-now-optional | POST /trees, query param kind | It is now optional.

- case: Params are gathered in an exploded object
  operation: GET /trees
  old:
    parameters:
      - {name: kind, in: query, schema: {type: string}}
      - {name: age, in: query, schema: {type: integer}}
  new:
    parameters:
      - {name: filter, in: query, schema: {type: object, properties: {kind: {type: string}, age: {type: integer}}}}
  changes: []
  back: []

- case: The name of an exploded object is not on the wire
  operation: GET /trees
  old: {parameters: [{name: filter, in: query, schema: {type: object, properties: {kind: {type: string}}}}]}
  new: {parameters: [{name: where, in: query, schema: {type: object, properties: {kind: {type: string}}}}]}
  changes: []
  back: []

- case: A param that is not at hand has another address
  operation: GET /trees
  old: {parameters: [$ref: 'https://orchard.example/a.yaml']}
  new: {parameters: [$ref: 'https://orchard.example/b.yaml']}
  changes:
    - risky reference-changed | GET /trees, param https://orchard.example/a.yaml | It is gone, and what it refers to is not at hand.
    - risky reference-changed | GET /trees, param https://orchard.example/b.yaml | It is new, and what it refers to is not at hand.
  back:
    - risky reference-changed | GET /trees, param https://orchard.example/a.yaml | It is new, and what it refers to is not at hand.
    - risky reference-changed | GET /trees, param https://orchard.example/b.yaml | It is gone, and what it refers to is not at hand.
