openapi: 3.1.0
info:
  title: Types
  version: '1'
components:
  schemas:
    Scalars:
      type: object
      required:
        - flag
        - count
        - price
        - id
        - anything
        - object
        - none
        - one
        - retries
      properties:
        flag:
          type: boolean
        count:
          type: integer
          format: int64
        small:
          type: integer
          format: int32
        bare:
          type: integer
        price:
          type: number
        id:
          type: string
          format: uuid
        anything: {}
        object:
          type: object
        nothing: false
        none:
          type: 'null'
        one:
          const: 1
        retries:
          type: integer
          format: int64
          default: 3
    Collections:
      type: object
      required:
        - list
        - grid
        - table
        - keyed
        - rows
      properties:
        list:
          type: array
          items:
            type:
              - string
              - 'null'
        grid:
          type:
            - array
            - 'null'
          items:
            type: array
            items:
              type: number
          minItems: 1
        table:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Scalars'
        keyed:
          type: object
          propertyNames:
            $ref: '#/components/schemas/Colour'
          additionalProperties:
            type: boolean
        rows:
          type: array
          items:
            type: object
            required:
              - at
            properties:
              at:
                type: string
                format: date
    Colour:
      type: string
      enum:
        - red
        - dark green
    Level:
      type:
        - integer
        - 'null'
      enum:
        - 1
        - 2
        - null
    Sign:
      type: string
      enum:
        - a|b
        - '1'
    Either:
      oneOf:
        - $ref: '#/components/schemas/Colour'
        - type: integer
          format: int64
        - type: 'null'
    Both:
      anyOf:
        - $ref: '#/components/schemas/Scalars'
        - $ref: '#/components/schemas/Collections'
    Alias:
      $ref: '#/components/schemas/Colour'
    Loose:
      properties:
        name:
          type: string
    Mixed:
      anyOf:
        - allOf:
            - $ref: '#/components/schemas/Scalars'
            - $ref: '#/components/schemas/Loose'
            - type: object
              required:
                - own
              properties:
                own:
                  type: string
          not:
            $ref: '#/components/schemas/Colour'
        - type: 'null'
    Shape:
      type: object
      required:
        - kind
      properties:
        kind:
          type: string
      discriminator:
        propertyName: kind
        mapping:
          circle: '#/components/schemas/ShapeCircle'
          point: '#/components/schemas/Dot'
    ShapeCircle:
      allOf:
        - $ref: '#/components/schemas/Shape'
        - type: object
          required:
            - radius
          properties:
            radius:
              type: number
    Dot:
      allOf:
        - $ref: '#/components/schemas/Shape'
    Drawn:
      oneOf:
        - $ref: '#/components/schemas/ShapeCircle'
        - $ref: '#/components/schemas/Dot'
      discriminator:
        propertyName: kind
        mapping:
          circle: '#/components/schemas/ShapeCircle'
          point: '#/components/schemas/Dot'
    Untagged:
      type: object
      discriminator:
        propertyName: kind
        mapping:
          only: '#/components/schemas/UntaggedOnly'
    UntaggedOnly:
      allOf:
        - $ref: '#/components/schemas/Untagged'
    Entry:
      type: object
      required:
        - value
        - key
      properties:
        value:
          $ref: '#/components/schemas/ResultOfColour'
        key:
          type: string
      x-trust:
        applies: Pair
        args:
          K:
            type: string
          V:
            x-trust:
              applies: Result
              args:
                T:
                  $ref: '#/components/schemas/Colour'
    Noted:
      type: object
      required:
        - value
        - key
      properties:
        value:
          type: boolean
        key:
          type: integer
          format: int64
        note:
          type: string
      x-trust:
        extends: Pair
        args:
          K:
            type: integer
            format: int64
          V:
            type: boolean
    str:
      type: string
      maxLength: 3
    Page<Pet>:
      type: object
      required:
        - nick?
      properties:
        nick?:
          $ref: '#/components/schemas/str'
        really?:
          $ref: '#/components/schemas/Page%3CPet%3E'
    ResultOfColour:
      type: object
      required:
        - outcome
      properties:
        outcome:
          type: string
      discriminator:
        propertyName: outcome
        mapping:
          ok: '#/components/schemas/ResultOfColourOk'
          failed: '#/components/schemas/ResultOfColourFailed'
      x-trust:
        instance: Result
        args:
          T:
            $ref: '#/components/schemas/Colour'
    ResultOfColourOk:
      allOf:
        - $ref: '#/components/schemas/ResultOfColour'
        - type: object
          required:
            - value
          properties:
            value:
              $ref: '#/components/schemas/Colour'
      x-trust:
        instance: ResultOk
        args:
          T:
            $ref: '#/components/schemas/Colour'
    ResultOfColourFailed:
      allOf:
        - $ref: '#/components/schemas/ResultOfColour'
      x-trust:
        instance: ResultFailed
        args:
          T:
            $ref: '#/components/schemas/Colour'
x-trust:
  generics:
    Pair:
      type: object
      required:
        - value
        - key
      properties:
        value:
          x-trust:
            param: V
        key:
          x-trust:
            param: K
    Result:
      type: object
      required:
        - outcome
      properties:
        outcome:
          type: string
      discriminator:
        propertyName: outcome
        mapping:
          ok:
            x-trust:
              applies: ResultOk
              args:
                T:
                  x-trust:
                    param: T
          failed:
            x-trust:
              applies: ResultFailed
              args:
                T:
                  x-trust:
                    param: T
    ResultOk:
      allOf:
        - x-trust:
            applies: Result
            args:
              T:
                x-trust:
                  param: T
        - type: object
          required:
            - value
          properties:
            value:
              x-trust:
                param: T
    ResultFailed:
      allOf:
        - x-trust:
            applies: Result
            args:
              T:
                x-trust:
                  param: T
  params:
    Pair:
      - K
      - V
