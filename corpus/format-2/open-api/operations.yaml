openapi: 3.1.0
info:
  title: Operations
  version: '1'
paths:
  /trees:
    get:
      operationId: listTrees
      tags:
        - trees
      parameters:
        - name: limit
          in: query
          schema:
            type: integer
            format: int64
            default: 20
        - name: sort
          in: query
          required: true
          schema:
            type: string
            default: name
        - name: X-Trace
          in: header
          schema:
            type: string
        - name: session
          in: cookie
          required: true
          schema:
            type: string
      responses:
        '200':
          description: OK
          headers:
            X-Total:
              required: true
              schema:
                type: integer
                format: int64
            Link:
              schema:
                type: string
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Tree'
      x-trust:
        traits:
          - Paged
          - Public
      security: []
    post:
      tags:
        - trees
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Tree'
      responses:
        '201':
          description: Created
          headers:
            Location:
              required: true
              schema:
                type: string
                format: uri
            X-Rate:
              $ref: '#/components/headers/Rate'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
      security:
        - token: []
  /trees/{id}:
    parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
    patch:
      tags:
        - trees
      parameters:
        - $ref: '#/components/parameters/Limit'
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Tree'
          application/yaml:
            schema:
              $ref: '#/components/schemas/Tree'
      responses:
        '202':
          $ref: '#/components/responses/Done'
        '500':
          description: Internal Server Error
      x-trust:
        traits:
          - Failing
      security:
        - token: []
    delete:
      tags:
        - trees
      parameters:
        - name: id
          in: query
          required: true
          schema:
            type: string
      responses:
        '204':
          description: No Content
        '404':
          $ref: '#/components/responses/Done'
        '500':
          description: Internal Server Error
      x-trust:
        traits:
          - Failing
      security:
        - token: []
  /trees/{id}/branches/{branch}:
    put:
      tags:
        - trees
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
        - name: branch
          in: path
          required: true
          schema:
            type: string
        - $ref: '#/components/parameters/Limit'
        - name: name
          in: query
          required: true
          schema:
            type: string
        - name: dry
          in: query
          schema:
            type: boolean
      requestBody:
        $ref: '#/components/requestBodies/Notes'
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
            text/plain:
              schema:
                type: string
      security:
        - token: []
  /old:
    get:
      tags:
        - trees
      responses:
        '301':
          description: Moved Permanently
      x-trust:
        traits:
          - Moved
      security:
        - token:
            - read
  /broken/{id}:
    get:
      tags:
        - trees
      responses:
        '410':
          description: Gone
      security:
        - token: []
webhooks:
  felled:
    post:
      tags:
        - trees
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Tree'
      responses:
        '204':
          description: No Content
      callbacks:
        seen:
          '{$request.body#/url}':
            get:
              responses:
                '204':
                  description: No Content
      security:
        - token: []
components:
  schemas:
    Tree:
      type: object
      required:
        - name
      properties:
        name:
          type: string
  parameters:
    Limit:
      name: limit
      in: query
      schema:
        type: integer
        format: int64
  requestBodies:
    Notes:
      content:
        text/plain:
          schema:
            type: string
  responses:
    Done:
      description: It is done.
  headers:
    Rate:
      schema:
        type: integer
        format: int64
  securitySchemes:
    token:
      type: http
      scheme: bearer
x-trust:
  traits:
    Paged:
      parameters:
        - name: limit
          in: query
          schema:
            type: integer
            format: int64
            default: 20
      headers:
        X-Total:
          required: true
          schema:
            type: integer
            format: int64
        Link:
          schema:
            type: string
    Public:
      security: []
    Failing:
      responses:
        '500':
          description: Internal Server Error
    Moved:
      responses:
        '301':
          description: Moved Permanently
