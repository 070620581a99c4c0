# The references inside a schema with an $id still lead to their targets in the bundle.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
paths: {}
components:
  schemas:
    Row: {type: array, items: {$ref: schemas/tree.json}}
