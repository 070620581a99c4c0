openapi: 3.1.0
info:
  title: Generics
  version: 1.0.0
components:
  schemas:
    Trees:
      type: array
      items:
        $ref: '#/components/schemas/Tree'
      x-trust:
        applies: List
        args:
          T:
            $ref: '#/components/schemas/Tree'
    TreePage:
      type: object
      required:
        - items
        - total
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Tree'
        next:
          type: string
        total:
          type: integer
          format: int64
      x-trust:
        extends: Page
        args:
          T:
            $ref: '#/components/schemas/Tree'
    Report:
      type: object
      required:
        - pages
        - years
        - outcome
        - inline
      properties:
        pages:
          $ref: '#/components/schemas/PageOfPairOfStrAndSeqOfInt'
        years:
          $ref: '#/components/schemas/ChainOfInt'
        outcome:
          $ref: '#/components/schemas/ResultOfTree'
        inline:
          $ref: '#/components/schemas/ListOfStr_5ba698'
    Planted:
      type: object
      required:
        - since
      properties:
        since:
          type: string
          format: date
    Tree:
      allOf:
        - $ref: '#/components/schemas/Planted'
        - type: object
          required:
            - kind
          properties:
            kind:
              type: string
      discriminator:
        propertyName: kind
        mapping:
          apple: '#/components/schemas/TreeApple'
          stone fruit: '#/components/schemas/Plum'
          damson: '#/components/schemas/Plum'
    TreeApple:
      allOf:
        - $ref: '#/components/schemas/Tree'
        - type: object
          required:
            - variety
          properties:
            variety:
              type: string
    Plum:
      allOf:
        - $ref: '#/components/schemas/Tree'
    Plant:
      oneOf:
        - $ref: '#/components/schemas/TreeApple'
        - $ref: '#/components/schemas/Plum'
      discriminator:
        propertyName: kind
        mapping:
          apple: '#/components/schemas/TreeApple'
          plum: '#/components/schemas/Plum'
    Growth:
      anyOf:
        - $ref: '#/components/schemas/TreeApple'
        - $ref: '#/components/schemas/Plum'
      discriminator:
        propertyName: kind
        mapping:
          apple: '#/components/schemas/TreeApple'
          plum: '#/components/schemas/Plum'
    Named:
      type: object
      required:
        - kind
      properties:
        kind:
          type: string
      discriminator:
        propertyName: kind
        mapping:
          apple: '#/components/schemas/TreeApple'
    PageOfPairOfStrAndSeqOfInt:
      type: object
      required:
        - items
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/PairOfStrAndSeqOfInt'
        next:
          type: string
      x-trust:
        instance: Page
        args:
          T:
            x-trust:
              applies: Pair
              args:
                L:
                  type: string
                R:
                  type: array
                  items:
                    type: integer
                    format: int64
    ChainOfInt:
      type: object
      required:
        - value
      properties:
        value:
          type: integer
          format: int64
        rest:
          $ref: '#/components/schemas/ChainOfInt'
      x-trust:
        instance: Chain
        args:
          T:
            type: integer
            format: int64
    ResultOfTree:
      type: object
      required:
        - state
      properties:
        state:
          type: string
      discriminator:
        propertyName: state
        mapping:
          done: '#/components/schemas/ResultOfTreeDone'
          failed: '#/components/schemas/ResultOfTreeFailed'
      x-trust:
        instance: Result
        args:
          T:
            $ref: '#/components/schemas/Tree'
    ResultOfTreeDone:
      allOf:
        - $ref: '#/components/schemas/ResultOfTree'
        - type: object
          required:
            - value
          properties:
            value:
              $ref: '#/components/schemas/Tree'
      x-trust:
        instance: ResultDone
        args:
          T:
            $ref: '#/components/schemas/Tree'
    ResultOfTreeFailed:
      allOf:
        - $ref: '#/components/schemas/ResultOfTree'
      x-trust:
        instance: ResultFailed
        args:
          T:
            $ref: '#/components/schemas/Tree'
    ListOfStr_5ba698:
      type: array
      items:
        type: string
        maxLength: 3
      x-trust:
        instance: List
        args:
          T:
            type: string
            maxLength: 3
    PairOfStrAndSeqOfInt:
      type: object
      required:
        - left
        - right
      properties:
        left:
          type: string
        right:
          type:
            - array
            - 'null'
          items:
            type: integer
            format: int64
          description: The other one.
      x-trust:
        instance: Pair
        args:
          L:
            type: string
          R:
            type: array
            items:
              type: integer
              format: int64
x-trust:
  generics:
    Page:
      type: object
      required:
        - items
      properties:
        items:
          type: array
          items:
            x-trust:
              param: T
        next:
          type: string
    Pair:
      type: object
      required:
        - left
        - right
      properties:
        left:
          x-trust:
            param: L
        right:
          x-trust:
            param: R
            'null': true
          description: The other one.
    Chain:
      type: object
      required:
        - value
      properties:
        value:
          x-trust:
            param: T
        rest:
          x-trust:
            applies: Chain
            args:
              T:
                x-trust:
                  param: T
    List:
      type: array
      items:
        x-trust:
          param: T
    Result:
      type: object
      required:
        - state
      properties:
        state:
          type: string
      discriminator:
        propertyName: state
        mapping:
          done:
            x-trust:
              applies: ResultDone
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
    ResultDone:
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
