openapi: 3.1.0
components:
  schemas:
    Wrapped:
      anyOf:
        - type: string
          maxLength: 3
        - type: 'null'
      description: Outside the union.
    Inside:
      oneOf:
        - type: 'null'
        - type: string
          description: Inside the union.
    Listed:
      type:
        - string
        - 'null'
    Single:
      type:
        - string
    Several:
      type:
        - string
        - array
      items:
        type: string
    Empty:
      type: object
      discriminator:
        propertyName: kind
        mapping: {}
