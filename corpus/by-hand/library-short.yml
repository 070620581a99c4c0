# Format 2 as someone who knows OpenAPI would guess it. A comment names the diagnostic of its line.
trust: 2
openapi: 3.1.0
info: {title: Library, version: 1.0.0, description: Books, loans and members} # torn-text
servers: [https://library.example] # not-openapi
securitySchemes: # unknown-key
  card: {type: http, scheme: bearer}
responses:
  NotFound: {description: There is no such thing.}
ops:
  get /books: # unknown-word
    operationId: listBooks # unknown-key
    tags: books # bad-value
    params:
      limit: {type: int, required: false}
      X-Branch: {type: str, in: header} # unknown-key
    res: {type: array, items: Book} # dangling-path
  /members: # bad-value
    get: {res: Book}
  GET /books/:id: # likely-slip
    res:
      200: Book # unknown-key
      404: responses.NotFound
  PUT /books/{id}:
    security: [card] # not-openapi
    requestBody: Book # unknown-key
    res: {schema: Book} # bad-value
    responses:
      400: Bad request # bad-type
      404: NotFound # dangling-path
  POST /books/{bookId}/cover:
    params:
      book_id: int # param-in-query
    req: {type: str(binary), form: png} # likely-slip
    res: 202 # bad-value
defs:
  Book:
    required: [id, title] # likely-slip
    vars:
      id: {type: string, format: uuid} # dangling-path
      title: {type: str, required: true} # bad-value
      pages: integer # dangling-path
      blurb: {type: str, nullable: true} # nullable-key
      shelf: {type: enum, enum: [fiction, science]} # missing-key
      sequel: {$ref: '#/defs/Book'} # likely-slip
