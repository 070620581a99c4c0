# The table of Tool has the tags Tool and Drill.
swagger: '2.0'
info: {title: Depot, version: '1'}
paths: {}
definitions:
  Tool: {type: object, discriminator: kind, required: [kind], properties: {kind: {type: string}}}
  Drill:
    allOf: [{$ref: '#/definitions/Tool'}, {type: object, properties: {rpm: {type: integer}}}]
  Lone: {type: object, discriminator: kind, required: [kind], properties: {kind: {type: string}}}
