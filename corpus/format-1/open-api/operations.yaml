openapi: 3.2.0
info:
  title: Operations
  version: 1.0.0
paths:
  /trees/{id}:
    summary: One tree
    parameters:
      - $ref: '#/components/parameters/Id'
    get:
      operationId: getTree
      tags:
        - trees
      parameters:
        - name: depth
          in: query
          description: How far down.
          required: true
          schema:
            type: integer
            format: int32
            default: 1
            description: Levels.
        - name: filter
          in: query
          content:
            application/json:
              schema:
                type: object
        - name: limit
          in: query
          schema:
            type: integer
            format: int32
            default: 20
      responses:
        '200':
          description: OK
          headers:
            Age:
              $ref: '#/components/headers/Age'
          content:
            application/json:
              schema:
                type: string
              example: oak
            application/xml:
              schema:
                type: string
              example: oak
        '404':
          description: No such tree.
        5XX:
          description: Server Error
          content:
            text/html: {}
      x-trust:
        traits:
          - Paged
    post:
      parameters:
        - name: limit
          in: query
          schema:
            type: integer
            format: int32
            default: 20
      requestBody:
        $ref: '#/components/requestBodies/Tree'
      responses:
        '202':
          description: Accepted
        '401':
          description: Unauthorized
        '429':
          $ref: '#/components/responses/Slow'
      callbacks:
        grown:
          '{$request.body#/url}':
            post:
              responses:
                '204':
                  description: No Content
      x-trust:
        traits:
          - Guarded
    query:
      tags:
        - trees
      requestBody:
        required: true
        content:
          text/plain:
            schema:
              type: string
          multipart/form-data:
            schema:
              type: object
            encoding:
              photo:
                contentType: image/png
      responses:
        '200':
          description: OK
          content:
            application/jsonl:
              itemSchema:
                type: integer
                format: int32
    additionalOperations:
      PURGE:
        tags:
          - trees
webhooks:
  felled:
    post:
      tags:
        - trees
      requestBody:
        content:
          text/plain:
            schema:
              type: string
      responses:
        '204':
          description: No Content
components:
  parameters:
    Id:
      name: id
      in: path
      required: true
      schema:
        type: integer
        format: int32
  requestBodies:
    Tree:
      content:
        text/plain:
          schema:
            type: object
  responses:
    Slow:
      description: Slow down.
  headers:
    Age:
      required: true
      schema:
        type: integer
        format: int32
  securitySchemes:
    key:
      type: apiKey
      in: header
      name: Key
x-trust:
  traits:
    Paged:
      parameters:
        - name: limit
          in: query
          schema:
            type: integer
            format: int32
            default: 20
      x-trust:
        traits: []
        spelling:
          traitParams: last
    Guarded:
      responses:
        '401':
          description: Unauthorized
        '429':
          $ref: '#/components/responses/Slow'
      x-trust:
        traits:
          - Paged
