# The enum of the request gains a value, and that of the response loses one.
openapi: 3.0.3
info: {title: Lighthouse registry, version: '1'}
paths:
  /lenses:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/LensOrder'}
      responses:
        '200':
          description: Stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Lens'}
components:
  schemas:
    LensOrder:
      type: object
      required: [tint]
      properties:
        tint: {type: string, enum: [white, red, green]}
    Lens:
      type: object
      required: [state]
      properties:
        state: {type: string, enum: [ordered, fitted]}
