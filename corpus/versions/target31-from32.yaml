# This becomes valid 3.1 with nothing lost.
openapi: 3.2.0
info: {title: Depot, version: '1'}
security: [{'#/components/securitySchemes/key': []}]
paths:
  /bins:
    get:
      parameters:
        - name: filter
          in: query
          content: {application/json: {schema: {type: object}}}
          examples: {one: {value: {a: 1}}}
      responses:
        '200':
          description: ok
          headers:
            X-Meta: {content: {text/plain: {schema: {type: string}}}, example: a}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
