openapi: 3.2.0
$self: https://example.com/tides.yaml
info: {title: Tide Gauge, version: 1.0.0}
servers: [{url: 'https://example.com', name: main}]
tags:
  - {name: coast, summary: The coast, kind: nav}
  - {name: gauges, parent: coast}
paths:
  /readings:
    query:
      tags: [gauges]
      parameters:
        - name: all
          in: querystring
          content:
            application/x-www-form-urlencoded:
              schema: {type: object, properties: {since: {type: string}}}
      responses:
        '200':
          summary: Readings as they come
          content:
            application/jsonl:
              itemSchema: {$ref: '#/components/schemas/Reading'}
    get:
      parameters:
        - {name: visit, in: cookie, style: cookie, schema: {type: string}}
      responses:
        '200':
          description: All at once.
          content:
            application/json-seq: {$ref: '#/components/mediaTypes/Readings'}
            multipart/mixed:
              description: A chart, and then its readings.
              prefixEncoding: [{contentType: image/png}]
              itemEncoding: {contentType: application/json}
              examples:
                calm: {dataValue: [], serializedValue: ''}
    additionalOperations:
      PURGE:
        responses:
          '204': {description: No Content}
components:
  schemas:
    Reading:
      oneOf:
        - $ref: '#/components/schemas/High'
        - $ref: '#/components/schemas/Low'
      discriminator: {propertyName: tide, defaultMapping: Low}
    High:
      type: object
      required: [tide]
      properties:
        tide: {const: High, xml: {nodeType: attribute}}
    Low:
      type: object
      properties:
        tide: {const: Low, xml: {nodeType: text}}
  mediaTypes:
    Readings:
      schema: {type: array, maxItems: 100}
      itemSchema: {$ref: '#/components/schemas/Reading'}
  securitySchemes:
    device:
      type: oauth2
      deprecated: true
      oauth2MetadataUrl: https://example.com/oauth
      flows:
        deviceAuthorization: {deviceAuthorizationUrl: 'https://example.com/device', tokenUrl: 'https://example.com/token', scopes: {}}
