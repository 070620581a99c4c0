# References to the document's own $self are local: lint finds none remote or dangling.
openapi: 3.2.0
$self: https://orchard.example/api/v1
info: {title: Orchard, version: 1.0.0}
paths: {}
components:
  schemas:
    Tree: {type: object}
    Row: {type: array, items: {$ref: 'https://orchard.example/api/v1#/components/schemas/Tree'}}
    Plot: {type: array, items: {$ref: 'v1#/components/schemas/Row'}}
