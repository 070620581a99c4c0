# apifold lint swagger.yaml => oas2-valid-schema-example at 10, 11; oas2-valid-media-example at 18; no rule-crashed
# In Swagger 2.0, a param is its own schema, and the examples of a response go by media type.
swagger: '2.0'
info: {title: Orchard, version: 1.0.0}
paths:
  /ages:
    get:
      parameters:
        - {name: a, in: query, required: true, type: integer, x-example: 1}
        - {name: b, in: query, type: integer, default: one} # wrong
        - {name: c, in: query, type: array, items: {type: integer, default: one}} # wrong
      responses:
        '200':
          description: OK
          schema: {type: integer, x-nullable: true, example: null}
          examples:
            application/xml: <age>3</age>
            application/json: three # wrong
