get:
  parameters: [{$ref: limit.yaml}]
  responses:
    '200':
      description: OK
      content:
        application/json: {schema: {$ref: tree.yaml}}
delete:
  responses: {'204': {description: Done.}}
