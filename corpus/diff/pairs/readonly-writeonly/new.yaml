# The new required property is readOnly, so no request has it. The one that became optional is writeOnly, so no response had it.
openapi: 3.0.3
info: {title: Lighthouse registry, version: '1'}
paths:
  /keepers:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Keeper'}
      responses:
        '200':
          description: Stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Keeper'}
components:
  schemas:
    Keeper:
      type: object
      required: [name, badge]
      properties:
        name: {type: string}
        doorCode: {type: string, writeOnly: true}
        badge: {type: integer, readOnly: true}
