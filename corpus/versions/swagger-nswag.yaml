# x-nullable keeps its meaning on a body param, on a response, beside $ref and on an enum.
swagger: '2.0'
info: {title: Orchard, version: 1.0.0}
paths:
  /trees:
    post:
      parameters: [{name: body, in: body, schema: {$ref: '#/definitions/Tree'}, x-nullable: true}]
      responses: {200: {description: OK, x-nullable: true, schema: {$ref: '#/definitions/Tree'}}}
definitions:
  Soil: {type: object}
  Tree:
    type: object
    properties:
      soil: {$ref: '#/definitions/Soil', x-nullable: true}
      kind: {type: string, enum: [apple, pear], x-nullable: true}
