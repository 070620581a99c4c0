openapi: 3.1.1
jsonSchemaDialect: https://spec.openapis.org/oas/3.1/dialect/base
info:
  title: Seed Bank
  summary: Every keyword of JSON Schema 2020-12, and what 3.1 adds to 3.0.
  version: 2.0.0
  license: {name: MIT, identifier: MIT}
servers:
  - url: https://{region}.example.com/{base}
    variables:
      region: {default: north, enum: [north, south]}
      base: {default: v2}
security: [{certificate: []}, {}]
paths:
  /packets/{id}:
    summary: One packet
    servers: [{url: /vault}]
    parameters:
      - {$ref: '#/components/parameters/Id', description: Of the packet.}
    put:
      operationId: storePacket
      parameters:
        - name: filter
          in: query
          content:
            application/json:
              schema: {type: object, properties: {dry: {type: boolean}}}
        - {name: trace, in: cookie, required: true, schema: {type: string, default: none, description: A trace.}, description: For support.}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                packet: {$ref: '#/components/schemas/Packet'}
                photo: {contentMediaType: image/png}
            encoding:
              photo:
                contentType: image/png
                headers:
                  X-Lens: {schema: {type: integer}}
      responses:
        '200':
          description: Stored.
          headers:
            ETag: {required: true, schema: {type: string}}
            Link: {$ref: '#/components/headers/Link'}
          content:
            application/json: {schema: {$ref: '#/components/schemas/Packet'}}
            application/xml: {schema: {$ref: '#/components/schemas/Packet'}}
          links:
            again: {operationId: storePacket, parameters: {id: $response.body#/id}}
        4XX: {$ref: '#/components/responses/Refused', summary: Refused.}
        x-retries: 3
      callbacks:
        sprouted: {$ref: '#/components/callbacks/Sprouted'}
  /shelves: {$ref: '#/components/pathItems/Shelves'}
  x-owner: curators
webhooks:
  frozen:
    post:
      requestBody: {$ref: '#/components/requestBodies/Notice'}
components:
  schemas:
    Anything: true
    Nothing: false
    Packet:
      $id: urn:example:packet
      $comment: Kept dry.
      type: [object, 'null']
      required: [species, id]
      properties:
        id: {type: integer, exclusiveMinimum: 0, maximum: 9223372036854775807, readOnly: true}
        species: {type: [string, integer], minLength: 2}
        grams: {type: number, multipleOf: 0.10, examples: [1.10, 2.0]}
        kind: {const: seed}
        place: {type: array, prefixItems: [{type: number}, {type: number}], items: false}
        notes: {type: array, contains: {type: string}, minContains: 1, maxContains: 3, unevaluatedItems: false}
        label: {type: string, contentEncoding: base64, contentMediaType: application/json, contentSchema: {type: object}}
        retired: false
      patternProperties:
        ^lab-: {type: string}
      propertyNames: {maxLength: 20}
      dependentRequired: {grams: [kind]}
      dependentSchemas:
        place: {required: [notes]}
      if: {properties: {kind: {const: seed}}}
      then: {required: [grams]}
      else: {not: {required: [grams]}}
      unevaluatedProperties: false
    Tree:
      $dynamicAnchor: node
      type: object
      properties:
        children: {type: array, items: {$dynamicRef: '#node'}}
        leaf: {$ref: '#/components/schemas/Tree/$defs/Leaf', deprecated: true}
      $defs:
        Leaf: {$anchor: leaf, enum: [null, green, 3]}
  parameters:
    Id: {name: id, in: path, required: true, schema: {type: integer}}
  headers:
    Link: {schema: {type: string}}
  responses:
    Refused: {description: Refused.}
  requestBodies:
    Notice:
      content:
        text/plain: {example: It is cold.}
  callbacks:
    Sprouted:
      '{$request.query.notify}':
        post:
          responses:
            '204': {description: No Content}
  pathItems:
    Shelves:
      get:
        responses:
          default: {description: The shelves.}
  securitySchemes:
    certificate: {type: mutualTLS}
