type: object
properties:
  name: {type: string}
  height: {type: integer}
