# 'height' is the integer at the anchor 'metres' of units.yaml, and the bundle holds it.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
paths: {}
components:
  schemas:
    Tree:
      type: object
      properties:
        height: {$ref: 'units.yaml#metres'}
