openapi: 3.1.0
info:
  title: types
  version: 1.0.0
paths:
  /types/samples:
    put:
      operationId: storeSample
      tags:
        - types
      parameters:
        - name: dry
          in: query
          schema:
            type: boolean
            default: false
        - name: note
          in: header
          schema:
            type: string
        - name: shelf
          in: cookie
          required: true
          schema:
            type: integer
            format: int64
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Sample'
      responses:
        '200':
          description: OK
          headers:
            Expires:
              schema:
                type: string
          content:
            text/plain:
              schema:
                type: string
              x-trust:
                carrier: stream
    delete:
      operationId: dropSamples
      tags:
        - types
      responses:
        '204':
          description: No Content
components:
  schemas:
    Sample:
      type: object
      required:
        - flag
        - count
        - any size
        - weight
        - colour
        - level
        - version
        - anything
        - nothing
        - list
        - table
        - either
        - some
        - parent
        - other
        - inner
      properties:
        flag:
          type: boolean
        count:
          type: integer
          format: int64
        small:
          type: integer
          format: int32
        any size:
          type:
            - integer
            - 'null'
        weight:
          type: number
          minimum: 0.10
        name:
          type:
            - string
            - 'null'
        colour:
          type:
            - string
            - 'null'
          enum:
            - red
            - 'NO'
            - null
        level:
          type: integer
          enum:
            - 1
            - 2
        version:
          type: integer
          format: int64
          const: 2
        anything: {}
        nothing:
          type: 'null'
        retired: false
        list:
          type: array
          items:
            $ref: '#/components/schemas/Label'
        table:
          type: object
          propertyNames:
            type: string
            maxLength: 3
          additionalProperties:
            type: number
        either:
          oneOf:
            - type: string
            - type: integer
              format: int64
            - type: 'null'
        some:
          anyOf:
            - $ref: '#/components/schemas/Label'
            - type: boolean
        parent:
          anyOf:
            - $ref: '#/components/schemas/Sample'
            - type: 'null'
          description: What it was split from.
        other:
          $ref: other.yaml#/components/schemas/Other
        inner:
          $ref: '#/components/schemas/Sample/properties/list'
      additionalProperties: false
    Text:
      type: string
      not:
        const: ''
    Label:
      $ref: '#/components/schemas/Text'
    Loose:
      required:
        - list
      properties:
        list:
          items:
            type: string
