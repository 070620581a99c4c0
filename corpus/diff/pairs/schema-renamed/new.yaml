# Light and Wick have new names. No discriminator uses them, so no payload changes.
openapi: 3.0.3
info: {title: Lighthouse registry, version: '1'}
paths:
  /lights:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Beacon'}
      responses:
        '200':
          description: Stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Beacon'}
components:
  schemas:
    Beacon:
      type: object
      required: [source]
      properties:
        source:
          oneOf:
            - {$ref: '#/components/schemas/OilBurner'}
            - {$ref: '#/components/schemas/Bulb'}
    OilBurner:
      type: object
      additionalProperties: false
      required: [fuel]
      properties:
        fuel: {type: string}
    Bulb:
      type: object
      additionalProperties: false
      required: [watts]
      properties:
        watts: {type: integer}
