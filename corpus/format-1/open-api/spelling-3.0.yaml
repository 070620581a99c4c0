openapi: 3.0.3
info:
  title: Spelling
  version: 1.0.0
paths:
  /a/{id}:
    put:
      parameters:
        - name: id
          in: path
          schema:
            type: string
        - name: a
          in: query
          required: false
          schema:
            type: string
        - name: b
          in: query
          schema:
            type: string
      requestBody:
        required: false
      responses:
        '204':
          headers:
            Age:
              required: false
              schema:
                type: double
    get:
      responses: {}
components:
  schemas:
    A B:
      type: object
      required:
        - value
      properties:
        value:
          type: string
    Refs:
      type: object
      required:
        - apart
        - beside
        - wrapped
      properties:
        wrapped:
          allOf:
            - $ref: '#/components/schemas/A%20B'
          description: In an allOf.
          nullable: true
        beside:
          $ref: '#/components/schemas/A B'
          description: Beside the reference.
        apart:
          allOf:
            - $ref: '#/components/schemas/A%20B'
            - description: In a member.
    Scalars:
      type: object
      required:
        - f
        - e
        - d
        - c
        - b
        - a
      properties:
        b:
          type: string
          nullable: false
        a:
          enum:
            - a
        c:
          const: 1
        d: true
        e:
          enum:
            - 1
        f:
          type: object
          x-propertyNames:
            type: string
            maxLength: 2
          additionalProperties:
            type: string
      colour: blue
      minProperties: many
    Child:
      type: object
      allOf:
        - type: object
          description: Inside the member.
          required:
            - own
          properties:
            own:
              type: string
        - $ref: '#/components/schemas/Parent'
    Parent:
      type: object
      discriminator:
        propertyName: kind
        mapping:
          child: Child
    Other:
      allOf:
        - $ref: '#/components/schemas/Parent'
