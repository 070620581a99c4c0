openapi: 3.1.0
info:
  title: Orchard
  version: 1.0.0
paths:
  /trees:
    get:
      operationId: listTrees
      parameters:
        - name: limit
          in: query
          schema:
            type: integer
            maximum: 100
            default: 20
        - name: after
          in: query
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TreePage'
  /pickers:
    get:
      operationId: listPickers
      parameters:
        - name: limit
          in: query
          schema:
            type: integer
            maximum: 100
            default: 20
        - name: after
          in: query
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PickerPage'
  /crates:
    get:
      operationId: listCrates
      parameters:
        - name: limit
          in: query
          schema:
            type: integer
            maximum: 100
            default: 20
        - name: after
          in: query
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CratePage'
components:
  schemas:
    Tree:
      type: object
      required: [kind]
      properties:
        kind:
          type: string
        planted:
          type: string
          format: date
      discriminator:
        propertyName: kind
        mapping:
          apple: '#/components/schemas/TreeApple'
          walnut: '#/components/schemas/TreeWalnut'
    TreeApple:
      allOf:
        - $ref: '#/components/schemas/Tree'
        - type: object
          required: [variety]
          properties:
            variety:
              type: string
              enum: [cox, gala]
    TreeWalnut:
      allOf:
        - $ref: '#/components/schemas/Tree'
    Picker:
      type: object
      required: [name]
      properties:
        name:
          type: string
    Crate:
      type: object
      required: [grams, picker]
      properties:
        grams:
          type: integer
        picker:
          $ref: '#/components/schemas/Picker'
    TreePage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Tree'
        next:
          type: [string, 'null']
    PickerPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Picker'
        next:
          type: [string, 'null']
    CratePage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Crate'
        next:
          type: [string, 'null']
