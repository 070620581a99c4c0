# apifold lint lint-tuple.yaml => exit 0; no array-items
# From 3.1, an array needs no `items`.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
paths:
  /spot: {get: {responses: {'200': {description: OK, content: {application/json: {schema: {type: array, prefixItems: [{type: number}, {type: number}], minItems: 2, maxItems: 2}}}}}}}
