# apifold lint valid-3.2.yaml --strict => exit 0
# A valid document with what 3.1 and 3.2 have added, and with what a rule could take for something else.
openapi: 3.2.0
$self: https://orchard.test/api/openapi.yaml
jsonSchemaDialect: https://spec.openapis.org/oas/3.2/dialect/2025-09-17
info:
  title: Orchard
  summary: Trees and their fruit.
  description: Looks after an orchard.
  version: 1.0.0
  termsOfService: /terms
  contact: {name: Keeper, url: /contact, email: keeper@orchard.test}
  license: {name: MIT, identifier: MIT}
externalDocs: {url: ../guide}
servers:
  - {url: '/{stage}', variables: {stage: {default: live, enum: [live, trial]}}}
  - {name: regional, url: 'https://{region}.orchard.test', variables: {region: {default: north}}}
security: [{key: [keeper]}, {}, {tls: []}]
tags:
  - {name: plants, summary: Plants, kind: nav}
  - {name: trees, parent: plants, description: Trees., externalDocs: {url: trees.html}}
x-notes: {type: array, enum: [1, 1], anyOf: []}
paths:
  x-draft/: {get: {responses: {'400': {}}}}
  /trees/{tree.id}:
    summary: One tree.
    parameters: [{name: tree.id, in: path, required: true, schema: {$ref: '#serial'}}]
    get:
      operationId: getTree
      description: Gives a tree.
      tags: [trees]
      security: [{bearer: [keeper, picker]}, {oidc: [profile]}, {oauth: [read]}, {alias: [read]}]
      parameters:
        - {$ref: '#/components/parameters/Depth', description: How deep to look.}
        - {name: filter, in: query, style: deepObject, explode: true, allowReserved: true, schema: {type: object}}
        - {name: near, in: query, content: {application/json: {schema: {$ref: '#/components/schemas/Spot'}}}}
        - {name: visit, in: cookie, style: cookie, schema: true}
      responses:
        2XX:
          description: The tree.
          headers: {X-Left: {$ref: '#/components/headers/Left'}}
          content:
            application/json; charset=utf-8:
              schema: {$ref: 'https://orchard.test/schemas/tree'}
              examples: {young: {$ref: '#/components/examples/Young', summary: A young one.}}
            image/*: {}
          links:
            again:
              operationId: getTree
              parameters: {tree.id: $request.path.tree.id}
              server: {url: 'https://mirror.orchard.test'}
            fruit: {$ref: '#/components/links/Fruit'}
        default: {$ref: '#/components/responses/Problem', description: It went wrong.}
    put:
      operationId: putTree
      description: Replaces a tree.
      tags: [trees]
      requestBody: {$ref: '#/components/requestBodies/Planting'}
      callbacks: {done: {$ref: '#/components/callbacks/Done'}}
      responses: {'204': {description: Done.}}
    query:
      operationId: searchTree
      description: Searches a tree.
      tags: [trees]
      security: [{'#/components/securitySchemes/device': [pick]}, {'openapi.yaml#/components/securitySchemes/key': [keeper]}]
      parameters:
        - name: all
          in: querystring
          content:
            application/x-www-form-urlencoded:
              schema: {type: object, properties: {q: {type: string}}}
              examples: {oak: {dataValue: {q: oak}, serializedValue: q=oak}}
      responses:
        '200':
          summary: Matches.
          content:
            application/jsonl: {$ref: '#/components/mediaTypes/Lines'}
            text/event-stream: {itemSchema: {$ref: 'https://orchard.test/api/openapi.yaml#/components/schemas/Event'}}
            multipart/mixed:
              schema: {type: array, prefixItems: [{type: object}]}
              prefixEncoding: [{contentType: application/json}]
              itemEncoding: {contentType: multipart/mixed, itemEncoding: {contentType: image/*}}
    additionalOperations:
      COPY:
        operationId: copyTree
        description: Grafts a tree.
        tags: [plants]
        security: [{device: [pick]}]
        servers: [{url: '{base}/grafts', variables: {base: {default: /v1}}}]
        responses:
          '201':
            content:
              application/json:
                schema: {type: integer}
                examples: {data: {dataValue: 3}, text: {serializedValue: '3'}, file: {dataValue: 3, externalValue: three.json}}
  /rows/{row}/fruit:
    $ref: '#/components/pathItems/Fruit'
    parameters: [{name: row, in: path, required: true, schema: {type: integer}}]
  /live:
    get: {operationId: watch, description: Opens a socket., tags: [trees], responses: {'101': {description: Switching.}}}
webhooks:
  servers:
    post:
      operationId: serversMoved
      description: The servers have moved.
      tags: [trees]
      security: [{key: [sender]}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Names'}}}}
  ripe: {$ref: '#/components/pathItems/Ripe'}
components:
  securitySchemes:
    key: {type: apiKey, name: X-Key, in: header}
    bearer: {type: http, scheme: bearer, bearerFormat: JWT}
    tls: {type: mutualTLS}
    oidc: {type: openIdConnect, openIdConnectUrl: /.well-known/openid-configuration}
    oauth: {type: oauth2, flows: {authorizationCode: {authorizationUrl: /auth, tokenUrl: /token, scopes: {read: Read.}}}}
    device:
      type: oauth2
      deprecated: true
      oauth2MetadataUrl: https://orchard.test/.well-known/oauth-authorization-server
      flows: {deviceAuthorization: {deviceAuthorizationUrl: /device, tokenUrl: /token, scopes: {pick: Pick.}}}
    alias: {$ref: '#/components/securitySchemes/oauth'}
  mediaTypes:
    Lines: {description: A tree a line., itemSchema: {$ref: ../schemas/tree}}
  pathItems:
    Fruit:
      get:
        operationId: listFruit
        description: Lists fruit.
        tags: [trees]
        responses: {'200': {description: Fruit., content: {application/json: {schema: {$ref: '#/components/schemas/Basket'}}}}}
    Ripe:
      post: {operationId: ripe, description: Fruit is ripe., tags: [trees], responses: {'200': {description: Seen.}}}
  parameters:
    Depth: {name: depth, in: query, description: Depth., schema: {type: [integer, 'null'], enum: [1, 2, null]}}
  headers:
    Left: {schema: {$ref: '#/components/schemas/Limits/$defs/count'}}
  examples:
    Young: {value: {serial: 1, description: 'Never call eval( here.', type: array}}
  links:
    Fruit: {operationRef: '#/components/pathItems/Fruit/get'}
  callbacks:
    Done:
      '{$request.query.url}': {post: {responses: {'200': {description: Seen.}}}}
  responses:
    Problem: {description: A problem., content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}}
  requestBodies:
    Planting:
      content:
        multipart/form-data:
          schema:
            type: object
            properties:
              photo: {contentMediaType: image/png, contentEncoding: base64}
              plot: {$ref: '#/components/schemas/WetPlot'}
              old: {$ref: '#/components/schemas/Old'}
          encoding: {photo: {contentType: 'image/png, image/jpeg', headers: {X-Left: {$ref: '#/components/headers/Left'}}}}
  schemas:
    Serial: {$anchor: serial, type: integer, exclusiveMinimum: 0}
    Spot: {type: array, prefixItems: [{type: number}, {type: number}], items: false}
    Limits: {$defs: {count: {type: integer}}}
    Tree:
      $id: https://orchard.test/schemas/tree
      type: object
      properties:
        serial: {type: integer}
        bark: {$ref: bark}
        age: {$ref: '#/$defs/age'}
        pair: {type: array, prefixItems: [{type: string}, {const: 1}]}
        marks: {type: [array, 'null'], contains: {type: string}, minContains: 1}
        anything: {type: array}
        size: {type: [number, string], enum: [1, 1.5, huge]}
        name: {type: string, pattern: '^\p{L}+$', examples: [Oak], xml: {nodeType: attribute}}
        rule: {type: object, default: {type: string, enum: [1, 1], xml: {attribute: true}}, examples: [{type: array}]}
        content: {type: array, items: {type: object, examples: [{a: 1}]}}
        $ref: {type: string}
        enum: {type: string}
      patternProperties: {'^x-': true}
      dependentRequired: {age: [serial]}
      if: {required: [bark]}
      then: {required: [age]}
      $defs: {age: {type: integer}}
    Bark: {$id: 'https://orchard.test/schemas/bark', type: string}
    Old:
      $schema: http://json-schema.org/draft-07/schema#
      $id: https://orchard.test/schemas/old
      type: array
      items: [{type: string}]
    List:
      $id: https://orchard.test/schemas/list
      type: array
      items: {$dynamicRef: '#item'}
      $defs: {item: {$dynamicAnchor: item}}
    Names:
      $id: https://orchard.test/schemas/names
      $ref: list
      $defs: {item: {$dynamicAnchor: item, type: string}}
    Basket:
      type: array
      items: {$ref: '#/components/schemas/Fruit', description: One fruit.}
      unevaluatedItems: false
    Fruit:
      type: object
      required: [kind]
      properties: {kind: {type: string}}
      discriminator: {propertyName: kind, mapping: {apple: '#/components/schemas/Apple', plum: Plum}}
    Apple: {allOf: [{$ref: '#/components/schemas/Fruit'}]}
    Plum: {allOf: [{$ref: '#/components/schemas/Fruit'}]}
    Pear: {$ref: '#/components/schemas/Fruit', properties: {ripe: {type: boolean}}}
    Nashi: {allOf: [{$ref: '#/components/schemas/Pear'}, {required: [ripe]}]}
    Problem:
      oneOf: [{$ref: 'https://orchard.test/schemas/frost'}, {$ref: '#blight'}]
      discriminator: {propertyName: kind, mapping: {frost: 'https://orchard.test/schemas/frost', blight: '#blight'}}
    Frost: {$id: 'https://orchard.test/schemas/frost', type: object, required: [kind], properties: {kind: {const: frost}}}
    Blight: {$anchor: blight, type: object, required: [kind], properties: {kind: {const: blight}}}
    Event:
      type: object
      properties: {kind: {type: string}}
      discriminator: {propertyName: kind, defaultMapping: OtherEvent}
    OtherEvent: {allOf: [{$ref: '#/components/schemas/Event'}]}
    Plot: {type: object, properties: {soil: {type: object, properties: {ph: {type: number}}}}}
    WetPlot:
      $ref: '#/components/schemas/Plot'
      properties: {soil: {required: [ph], properties: {water: {type: number}}}}
      unevaluatedProperties: false
