openapi: 3.1.0
info:
  title: Set
  version: '1'
paths:
  /pets/{id}:
    delete:
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: integer
            format: int64
      responses:
        '204':
          description: No Content
        '403':
          description: Forbidden
        '410':
          $ref: common.yaml#/components/responses/Gone
      x-trust:
        traits:
          - Owned
  /pets:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PageOfPet'
components:
  schemas:
    PageOfPet:
      type: array
      items:
        $ref: old.yaml#/components/schemas/Pet
      x-trust:
        instance: Page
        args:
          T:
            $ref: old.yaml#/components/schemas/Pet
x-trust:
  generics:
    Page:
      type: array
      items:
        x-trust:
          param: T
  traits:
    Owned:
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: integer
            format: int64
      responses:
        '403':
          description: Forbidden
x-trust-borrowed:
  traits.Owned:
    file: common.yaml
    name: Owned
  defs.Page:
    file: common.yaml
    name: Page
