# apifold lint dangling-anchor.yaml => exit 1; dangling-reference at 11, 15
# An unknown anchor, and a pointer without its first slash.
openapi: 3.1.0
info: {title: Depot, version: '1'}
paths:
  /bins:
    get:
      responses:
        '200':
          description: ok
          content: {application/json: {schema: {$ref: '#nope'}}}
          links: {next: {operationRef: '#/paths/~1gone/get'}}
        '201':
          description: ok
          content: {application/json: {schema: {$ref: '#components/schemas/Bin'}}}
components: {schemas: {Bin: {type: object}}}
