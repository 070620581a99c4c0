# For explorer.test.ts, which replaces the words in capitals.
openapi: 3.2.0
info: {title: Orchard, version: '1', description: MARKUP}
servers: SERVERS
paths:
  /trees:
    post:
      tags: [trees]
      summary: Plant a tree
      description: MARKUP
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Tree'}}}
      responses:
        '201':
          description: MARKUP
          content: {application/json: {schema: {$ref: '#/components/schemas/Tree'}}}
  /trees/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      tags: [trees]
      summary: Get a tree
      security: [{token: [read]}, {login: [], key: []}]
  /styles/{simple}/{label}/{matrix}#part:
    get:
      summary: Styles
      parameters:
        - {name: simple, in: path, required: true, schema: &list {type: array, items: {type: string}, examples: [[a, b c]]}}
        - {name: label, in: path, required: true, style: label, explode: true, schema: *list}
        - {name: matrix, in: path, required: true, style: matrix, explode: true, schema: &point {type: object, examples: [{x: 1, y: 2}]}}
        - {name: form, in: query, required: true, schema: *list}
        - {name: flat, in: query, required: true, explode: false, schema: *point}
        - {name: pipes, in: query, required: true, style: pipeDelimited, schema: *list}
        - {name: deep, in: query, required: true, style: deepObject, schema: *point}
        - {name: json, in: query, required: true, content: {application/json: {schema: {type: object}, example: {x: 1}}}}
        - {name: kept, in: query, required: true, allowReserved: true, schema: {type: string}, example: a/b&}
        - {name: optional, in: query, schema: {type: integer, default: 3}}
        - {name: X-Point, in: header, required: true, explode: true, schema: *point}
        - {name: row, in: cookie, required: true, schema: {type: integer, minimum: 4}}
  /form:
    post:
      summary: Form
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {required: [names, at], properties: {names: *list, at: *point, note: {type: string}}}
            encoding: {at: {style: deepObject}}
          text/plain: {example: A note}
  /upload:
    post:
      summary: Upload
      requestBody:
        content:
          multipart/form-data:
            schema: {required: [at], properties: {photo: {type: string, format: binary}, at: *point}}
    additionalOperations:
      COPY: {summary: Bytes, requestBody: {content: {image/*: {}}}}
  /moved: {get: {summary: Moved}}
  /events: {get: {summary: Events}}
components:
  parameters:
    Id: {name: id, in: path, required: true, schema: {type: string}}
  securitySchemes:
    token: {type: http, scheme: bearer}
    login: {type: http, scheme: basic}
    key: {type: apiKey, in: query, name: api_key}
  schemas:
    Plant:
      required: [kind]
      properties: {kind: {type: string}}
      discriminator: {propertyName: kind, mapping: {fruit: '#/components/schemas/Tree'}}
    Tree:
      allOf: [{$ref: '#/components/schemas/Plant'}]
      required: [id, serial]
      properties:
        id: {type: string, readOnly: true, description: MARKUP}
        serial: {type: integer, examples: [LARGE]}
        planted: {type: string, format: date}
        parent: {$ref: '#/components/schemas/Tree'}
