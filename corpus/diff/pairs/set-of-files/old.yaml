openapi: 3.1.0
info: {title: Orchard, version: '1'}
paths:
  /trees: {$ref: old/trees.yaml}
  /pots:
    get:
      parameters: [{$ref: old/limit.yaml}]
      responses: {'204': {description: Done.}}
