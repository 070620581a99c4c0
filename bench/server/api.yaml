openapi: 3.1.0
info: { title: Trees, version: '1' }
paths:
  /orchards/{orchard}/trees:
    parameters:
      - { name: orchard, in: path, required: true, schema: { type: integer, minimum: 1 } }
    get:
      operationId: listTrees
      tags: [trees]
      parameters:
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100, default: 20 } }
        - { name: kind, in: query, schema: { $ref: '#/components/schemas/Kind' } }
      responses:
        '200':
          description: The trees.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Tree' } }
    post:
      operationId: plantTree
      tags: [trees]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Tree' }
      responses:
        '201':
          description: The new tree.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Tree' }
components:
  schemas:
    Kind: { type: string, enum: [apple, pear, plum] }
    Tree:
      type: object
      required: [name, kind, age, place]
      properties:
        name: { type: string, minLength: 1, maxLength: 80 }
        kind: { $ref: '#/components/schemas/Kind' }
        age: { type: integer, minimum: 0 }
        labels: { type: array, maxItems: 10, items: { type: string } }
        place:
          type: object
          required: [x, y]
          properties:
            x: { type: number }
            y: { type: number }
