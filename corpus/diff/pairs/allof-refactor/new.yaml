# Tower is split into an allOf of two parts, which merge to the same properties.
openapi: 3.0.3
info: {title: Lighthouse registry, version: '1'}
paths:
  /towers:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Tower'}
      responses:
        '200':
          description: Stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Tower'}
components:
  schemas:
    Landmark:
      type: object
      required: [name]
      properties:
        name: {type: string, maxLength: 60}
    Tower:
      allOf:
        - {$ref: '#/components/schemas/Landmark'}
        - type: object
          required: [height]
          properties:
            height: {type: number}
            colour: {type: string}
