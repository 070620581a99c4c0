openapi: 3.2.0
info: { title: Mill, version: '1' }
paths:
  /sacks/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      tags: [sacks]
      operationId: getSack
      parameters: [{ name: note, in: query, schema: { type: [integer, 'null'] } }]
      responses:
        '200':
          description: A sack
          headers: { X-Packed: { schema: { type: string, format: date } } }
          content: { application/json: { schema: { $ref: '#/components/schemas/Sack' } } }
        '404': { description: None, content: { text/plain: { schema: { type: string } } } }
    put:
      tags: [sacks]
      operationId: putSack
      security: [{ token: [write] }]
      requestBody: { required: true, content: { application/json: { schema: { $ref: '#/components/schemas/Sack' } } } }
      responses: { '204': { description: Done } }
  /sacks/mine:
    get:
      tags: [docs]
      operationId: list
      responses: { '200': { description: Names, content: { application/json: { schema: { type: array, items: { type: string } } } } } }
  /grind:
    post:
      tags: [stones]
      operationId: grind
      requestBody: { required: true, content: { application/jsonl: { itemSchema: { type: integer } } } }
      responses: { '200': { description: Flour, content: { application/jsonl: { itemSchema: { type: integer } } } } }
  /weigh:
    post:
      tags: [stones]
      operationId: weigh
      requestBody: { required: true, content: { application/jsonl: { itemSchema: { type: integer } } } }
      responses: { '200': { description: The sum, content: { application/json: { schema: { type: integer } } } } }
  /turns:
    get:
      tags: [stones]
      operationId: turns
      responses: { '200': { description: Turns, content: { text/event-stream: { schema: { type: integer } } } } }
  /manual:
    get:
      tags: [stones]
      operationId: manual
      responses: { '200': { description: A file, content: { application/pdf: {} } } }
  /#first:
    post:
      tags: [authenticate]
      operationId: abstractmethod
      deprecated: true
      parameters:
        - { name: Target, in: header, required: true, schema: { const: first } }
        - { name: self, in: query, schema: { type: string } }
        - { name: sample, in: query, schema: { type: array, items: { type: string } } }
        - { name: function, in: query, schema: { type: string, format: date } }
      responses: { '201': { description: Done } }
  /#second:
    post:
      tags: [import]
      operationId: str
      parameters: [{ name: Target, in: header, required: true, schema: { const: second } }]
      responses: { '202': { description: Done } }
components:
  securitySchemes: { token: { type: http, scheme: bearer } }
  schemas:
    Price: { type: integer }
    Sack:
      type: object
      required: [id]
      properties:
        id: { type: string }
        price: { $ref: '#/components/schemas/Price' }
        packed: { type: string, format: date-time }
        more: {}
        tie: { oneOf: [{ $ref: '#/components/schemas/Thread' }, { $ref: '#/components/schemas/Rope' }] }
    Thread: { type: object, required: [width], properties: { width: { type: integer, maximum: 2 } } }
    Rope: { type: object, required: [width], properties: { width: { type: integer, minimum: 3 } } }
