# The bundle has Apple and Pear, which nothing refers to: they extend Fruit, which has a discriminator.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
paths:
  /fruit:
    get:
      responses: {'200': {description: OK, content: {application/json: {schema: {$ref: 'models.yaml#/components/schemas/Fruit'}}}}}
