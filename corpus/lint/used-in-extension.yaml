# apifold lint used-in-extension.yaml => oas3-unused-component at 11
# A reference in an extension uses its target.
openapi: 3.0.3
info: {title: Orchard, version: 1.0.0}
paths: {}
x-webhooks:
  ripe: {schema: {$ref: '#/components/schemas/Ripe'}}
components:
  schemas:
    Ripe: {type: object}
    Spare: {type: object}
