- case: A param of two operations changes
  both:
    paths:
      /trees: {get: {parameters: [$ref: '#/components/parameters/Kind']}}
      /pots: {get: {parameters: [$ref: '#/components/parameters/Kind']}}
  old:
    components:
      parameters: {Kind: {name: kind, in: query, schema: {type: string}}}
  new:
    components:
      parameters: {Kind: {name: kind, in: query, required: true, schema: {type: string, maxLength: 3}}}
  changes:
    - breaking param-now-required | param Kind | It is now required. | 2 operations
    - breaking max-length-added | param Kind | It now has the maxLength 3. | 2 operations
  back:
    - safe param-now-optional | param Kind | It is now optional. | 2 operations
    - safe max-length-removed | param Kind | It no longer has the maxLength 3. | 2 operations

- case: Two operations take up a param that was there
  both:
    components:
      parameters: {Kind: {name: kind, in: query, schema: {type: string}}}
  old:
    paths:
      /trees: {get: {}}
      /pots: {get: {}}
  new:
    paths:
      /trees: {get: {parameters: [$ref: '#/components/parameters/Kind']}}
      /pots: {get: {parameters: [$ref: '#/components/parameters/Kind']}}
  changes:
    - safe param-added | GET /pots, query param kind | This optional param is new.
    - safe param-added | GET /trees, query param kind | This optional param is new.
  back:
    - risky param-removed | GET /pots, query param kind | This optional param is gone.
    - risky param-removed | GET /trees, query param kind | This optional param is gone.

- case: An operation takes another component of the same param
  both:
    components:
      parameters:
        Kind: {name: kind, in: query, schema: {type: string}}
        Needed: {name: kind, in: query, required: true, schema: {type: string}}
  old:
    paths:
      /trees: {get: {parameters: [$ref: '#/components/parameters/Kind']}}
  new:
    paths:
      /trees: {get: {parameters: [$ref: '#/components/parameters/Needed']}}
  changes:
    - breaking param-now-required | GET /trees, query param kind | It is now required.
  back:
    - safe param-now-optional | GET /trees, query param kind | It is now optional.

- case: A response of two operations changes
  both:
    paths:
      /trees: {get: {responses: {410: {$ref: '#/components/responses/Gone'}}}}
      /pots: {get: {responses: {410: {$ref: '#/components/responses/Gone'}}}}
  old:
    components:
      responses:
        Gone: {headers: {X-Why: {}}, content: {text/csv: {schema: {type: string}}}}
  new:
    components:
      responses:
        Gone: {content: {text/csv: {schema: {type: integer}}, text/html: {}}}
  changes:
    - breaking type-changed | response Gone (text/csv) | The type changed from string to integer. | 2 operations
    - risky header-removed | response Gone, header X-Why | This optional header is gone. | 2 operations
    - safe media-type-added | response Gone | The media type "text/html" is new. | 2 operations
  back:
    - breaking media-type-removed | response Gone | The media type "text/html" is gone. | 2 operations
    - breaking type-changed | response Gone (text/csv) | The type changed from integer to string. | 2 operations
    - safe header-added | response Gone, header X-Why | This optional header is new. | 2 operations

- case: A body of two operations changes
  both:
    paths:
      /trees: {put: {requestBody: {$ref: '#/components/requestBodies/Tree'}}}
      /pots: {put: {requestBody: {$ref: '#/components/requestBodies/Tree'}}}
  old:
    components:
      requestBodies: {Tree: {content: {application/json: {}}}}
  new:
    components:
      requestBodies: {Tree: {required: true, content: {application/json: {}}}}
  changes:
    - breaking body-now-required | body Tree | It is now required. | 2 operations
  back:
    - safe body-now-optional | body Tree | It is now optional. | 2 operations

- case: A header of two responses changes
  both:
    paths:
      /trees: {get: {responses: {200: {headers: {X-Left: {$ref: '#/components/headers/Left'}}}}}}
      /pots: {get: {responses: {200: {headers: {X-Left: {$ref: '#/components/headers/Left'}}}}}}
  old:
    components:
      headers: {Left: {required: true}}
  new:
    components:
      headers: {Left: {}}
  changes:
    - breaking header-now-optional | header Left | It is now optional. | 2 operations
  back:
    - safe header-now-required | header Left | It is now required. | 2 operations

- case: The params of a path item change
  old:
    paths:
      /trees: {parameters: [{name: kind, in: query, schema: {type: string}}], get: {}, post: {}}
  new:
    paths:
      /trees:
        parameters: [{name: kind, in: query, required: true, schema: {type: string}}, {name: age, in: query, schema: {type: string}}]
        get: {}
        post: {}
  changes:
    - breaking param-now-required | /trees, query param kind | It is now required. | 2 operations
    - safe param-added | /trees, query param age | This optional param is new. | 2 operations
  back:
    - risky param-removed | /trees, query param age | This optional param is gone. | 2 operations
    - safe param-now-optional | /trees, query param kind | It is now optional. | 2 operations

- case: A callback of two operations changes
  both:
    paths:
      /trees: {get: {callbacks: {ripe: {$ref: '#/components/callbacks/Ripe'}}}}
      /pots: {get: {callbacks: {ripe: {$ref: '#/components/callbacks/Ripe'}}}}
  old:
    components:
      callbacks: {Ripe: {'{$url}': {post: {}, put: {}}}}
  new:
    components:
      callbacks: {Ripe: {'{$url}': {post: {deprecated: true}}}}
  changes:
    - breaking callback-removed | callback Ripe, PUT {$url} | The callback is gone. | 2 operations
    - safe deprecated | callback Ripe, POST {$url} | It is now deprecated. | 2 operations
  back:
    - safe no-longer-deprecated | callback Ripe, POST {$url} | It is no longer deprecated. | 2 operations
    - safe callback-added | callback Ripe, PUT {$url} | The callback is new. | 2 operations

- case: A place that takes another schema is no change of either schema
  operation: GET /trees
  both:
    components:
      schemas:
        Tree: {type: object, properties: {age: {type: integer}}}
        Pot: {type: object, properties: {age: {type: number}}}
  old: {responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Tree'}}}}}}
  new: {responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Pot'}}}}}}
  changes:
    - breaking type-changed | GET /trees, response 200.age | The type changed from integer to number.
  back:
    - safe type-changed | GET /trees, response 200.age | The type changed from number to integer.

- case: Nor is it where the old schema was written in place
  operation: GET /trees
  both:
    components:
      schemas:
        Pot: {type: object, properties: {age: {type: number}}}
  old: {responses: {200: {content: {application/json: {schema: {type: object, properties: {age: {type: integer}}}}}}}}
  new: {responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Pot'}}}}}}
  changes:
    - breaking type-changed | GET /trees, response 200.age | The type changed from integer to number.
  back:
    - safe type-changed | GET /trees, response 200.age | The type changed from number to integer.

- case: An enum that two places refer to grows
  both:
    paths:
      /trees: {get: {responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Kind'}}}}}}}
      /pots: {get: {responses: {200: {content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Kind'}}}}}}}}
  old:
    components:
      schemas: {Kind: {enum: [oak, elm]}}
  new:
    components:
      schemas: {Kind: {enum: [oak, elm, ash]}}
  changes:
    - risky enum-value-added | Kind | It can now be "ash". | 2 operations
  back:
    - safe enum-value-removed | Kind | It can no longer be "ash". | 2 operations

- case: A schema that two places refer to can be null
  both:
    paths:
      /trees: {get: {responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Kind'}}}}}}}
      /pots: {get: {responses: {200: {content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Kind'}}}}}}}}
  old:
    components:
      schemas: {Kind: {type: string}}
  new:
    components:
      schemas: {Kind: {type: [string, 'null']}}
  changes:
    - breaking null-added | Kind | It can now be null. | 2 operations
  back:
    - safe null-removed | Kind | It can no longer be null. | 2 operations

- case: A schema that two places refer to gets another type
  both:
    paths:
      /trees: {get: {responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Kind'}}}}}}}
      /pots: {get: {responses: {200: {content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Kind'}}}}}}}}
  old:
    components:
      schemas: {Kind: {type: string}}
  new:
    components:
      schemas: {Kind: {type: boolean}}
  changes:
    - breaking type-changed | Kind | The type changed from string to boolean. | 2 operations
  back:
    - breaking type-changed | Kind | The type changed from boolean to string. | 2 operations
