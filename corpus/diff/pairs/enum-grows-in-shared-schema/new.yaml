# Lens is also a response, so old clients may now get the tint green.
openapi: 3.0.3
info: {title: Lighthouse registry, version: '1'}
paths:
  /lenses:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Lens'}
      responses:
        '200':
          description: Stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Lens'}
components:
  schemas:
    Lens:
      type: object
      required: [tint]
      properties:
        tint: {type: string, enum: [white, red, green]}
