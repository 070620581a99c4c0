openapi: 3.0.3
info:
  title: Set
  version: 1.0.0
paths:
  /owners:
    $ref: owners.yaml
  /pets:
    get:
      parameters:
        - $ref: common.yaml#/parameters/limit
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: models/Pet.json
