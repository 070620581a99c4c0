swagger: '2.0'
info: {title: Orchard, version: '1'}
host: orchard.example
basePath: /v1
schemes: [https]
paths:
  /trees:
    post:
      consumes: [application/x-www-form-urlencoded]
      parameters:
        - {name: kinds, in: query, type: array, items: {type: string}, collectionFormat: csv}
        - {name: name, in: formData, type: string, required: true, maxLength: 20}
      responses:
        '200':
          description: OK
          schema:
            $ref: '#/definitions/Tree'
definitions:
  Tree:
    type: object
    properties:
      height: {type: integer}
