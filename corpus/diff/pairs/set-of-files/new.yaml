# A place is in the file that has changed, and a file that two operations use is reported once.
openapi: 3.1.0
info: {title: Orchard, version: '1'}
paths:
  /trees: {$ref: new/trees.yaml}
  /pots:
    get:
      parameters: [{$ref: new/limit.yaml}]
      responses: {'204': {description: Done.}}
