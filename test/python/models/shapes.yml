openapi: 3.1.0
info: { title: Shapes, version: '1' }
paths:
  /trees:
    post:
      operationId: plant
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Grove' } } } }
      responses:
        200: { description: OK, content: { application/json: { schema: { $ref: '#/components/schemas/Grove' } } } }
  /photos:
    post:
      operationId: upload
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: { type: string, format: binary }
                more: { type: array, items: { type: string, format: binary } }
                tree: { $ref: '#/components/schemas/Tree' }
      responses: { 204: { description: OK } }
components:
  schemas:
    Stamped: {type: object, properties: {made: {type: string, writeOnly: true}, note: {type: string}}}
    Restamped: {allOf: [{$ref: '#/components/schemas/Stamped'}, {properties: {changed: {type: string, writeOnly: true}}}]}
    Tree:
      description: A """tree""" \ here.
      type: object
      required: [id, name]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        secret: { type: string, writeOnly: true }
        nickName: { type: [string, 'null'] }
        height: { type: number }
        kind: { enum: [oak, elm] }
        oldName: { type: string, deprecated: true }
    Oak:
      deprecated: true
      allOf: [{ $ref: '#/components/schemas/Tree' }, { type: object, properties: { acorns: { type: integer }, Name: { type: string } } }]
    Grove:
      type: object
      properties:
        trees: { type: array, items: { $ref: '#/components/schemas/Tree' } }
        owner: { $ref: '#/components/schemas/Owner' }
    Owner:
      type: object
      required: [name]
      properties: { id: { type: integer, readOnly: true }, name: { type: string } }
    Formats:
      type: object
      properties:
        date: { type: string, format: date }
        time: { type: string, format: time }
        at: { type: string, format: date-time }
        uuid: { type: string, format: uuid }
        bytes: { type: string, format: byte }
        chunks: { type: array, items: { type: string, format: byte } }
        any: {}
        count: { type: integer }
        flag: { type: boolean }
    Defaults:
      type: object
      properties:
        size: { type: integer, default: 3 }
        day: { type: string, format: date, default: '2020-01-02' }
        tags: { type: array, items: { type: string }, default: [a] }
        note: { type: [string, 'null'], default: none }
    Names:
      type: object
      properties:
        class: { type: string }
        json: { type: string }
        copy: { type: string }
        schema: { type: string }
        model_config: { type: string }
        model_id: { type: string }
        self: { type: string }
        str: { type: string }
        list: { type: array, items: { type: integer } }
        int: { type: integer }
        property: { type: string }
        register: { type: string }
        dt: { type: string, format: date }
        userId: { type: string }
        user_id: { type: string }
        treeId: { type: integer }
        _links: { type: string }
        '+1': { type: integer }
        '': { type: string }
        'a"b': { type: string }
        größe: { type: string }
        to: { type: string }
        read: { type: boolean }
      additionalProperties: { type: [string, integer] }
    Counts:
      type: object
      properties: { title: { type: string } }
      additionalProperties: { $ref: '#/components/schemas/Formats' }
    Pair: { type: array, prefixItems: [{ type: string }, { type: string, format: date }], minItems: 1, items: false }
    Row: { type: array, prefixItems: [{ type: string }], minItems: 1, items: { type: integer } }
    Nothing: { type: 'null' }
    Impossible: false
    Closed: { type: object, additionalProperties: false }
    Odd:
      type: object
      properties:
        never: false
        nothing: { $ref: '#/components/schemas/Nothing' }
        empty: { type: array, items: false }
        level: { enum: [1, 2, true, x] }
        ratio: { enum: [0.5, [1], { a: 1 }] }
        row: { $ref: '#/components/schemas/Row' }
    Node:
      type: object
      properties: { children: { type: array, items: { $ref: '#/components/schemas/Node' } }, leaf: { $ref: '#/components/schemas/Leaf' } }
    Leaf:
      type: object
      properties: { parentNode: { $ref: '#/components/schemas/Node' }, data: { type: string, format: byte } }
    Nested:
      oneOf:
        - { enum: [end, "it's"] }
        - { type: array, items: { $ref: '#/components/schemas/Nested' } }
        - { type: object, additionalProperties: { $ref: '#/components/schemas/Nested' } }
    Scalar:
      anyOf: [{ type: string, format: date-time }, { type: boolean }, { type: number }, { type: array, items: { type: string } }]
    Circle:
      type: object
      properties: { shape: { type: object, properties: { kind: { enum: [round] } } }, size: { type: integer } }
    Square:
      type: object
      properties: { shape: { type: object, properties: { kind: { enum: [square] } } }, size: { type: integer } }
    Label:
      type: object
      properties: { size: { type: string }, text: { type: string } }
    Figure:
      anyOf: [{ $ref: '#/components/schemas/Circle' }, { $ref: '#/components/schemas/Square' }, { $ref: '#/components/schemas/Label' }]
    Cat: { type: object, required: [petType], properties: { petType: { const: cat }, friend: { $ref: '#/components/schemas/Pet' } } }
    Dog: { type: object, properties: { bark: { type: boolean } } }
    Pet:
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }]
      discriminator:
        propertyName: petType
        mapping: { cat: '#/components/schemas/Cat', dog: '#/components/schemas/Dog' }
    Expression:
      oneOf:
        - { type: integer }
        - { type: object, required: [op, arg], properties: { op: { const: not }, arg: { $ref: '#/components/schemas/Expression' } } }
        - { type: object, required: [op, arg], properties: { op: { const: neg }, arg: { $ref: '#/components/schemas/Expression' } } }
    Money:
      type: object
      required: [cents]
      properties: { cents: { type: integer } }
    Bill:
      type: object
      properties:
        total: { $ref: '#/components/schemas/Money' }
        lines: { type: object, additionalProperties: { type: array, items: { $ref: '#/components/schemas/Money' } } }
        tip: { anyOf: [{ $ref: '#/components/schemas/Money' }, { type: string }] }
