trust: 2
openapi: 3.1.0
info: {title: Operations, version: '1'}
defaults: {tags: [trees], security: [{token: []}]}

traits:
  Paged:
    params:
      limit?: {type: int, default: 20}
    headers:
      X-Total: int
      Link?: str
  Public:
    security: []
  Failing:
    responses:
      500: {}
  Moved:
    responses:
      301: {}

ops:
  GET /trees:
    name: listTrees
    mix: [Paged, Public]
    params:
      sort: {type: str, default: name}
      header X-Trace?: str
      cookie session: str
    res: seq<Tree>
  POST /trees:
    req: Tree
    res:
      type: Tree
      headers:
        Location: str(uri)
        X-Rate: headers.Rate
  ALL /trees/{id}: {mix: [Failing], params: {id: int}}
  PATCH /trees/{id}:
    params: [params.Limit]
    req?: {form: [application/json, application/yaml], type: Tree}
    res: {status: 202, type: responses.Done}
  DELETE /trees/{id}:
    params: {query id: str}
    responses:
      404: responses.Done
  PUT /trees/{id}/branches/{branch}:
    params:
      - params.Limit
      - query name: str
      - dry?: bool
    req: bodies.Notes
    res:
      content:
        application/json: Tree
        text/plain: str
  GET /old:
    mix: [Moved]
    security: [{token: [read]}]
  GET /broken/{id}:
    params: {id: null}
    res: null
    responses:
      410: {}

webhooks:
  POST felled:
    req: Tree
    callbacks:
      seen:
        GET {$request.body#/url}: {}

defs:
  Tree:
    vars:
      name: str

params:
  Limit: {name: limit, opt: true, type: int}

bodies:
  Notes?: {form: text/plain, type: str}

responses:
  Done: {description: It is done.}

headers:
  Rate?: int

components:
  securitySchemes: {token: {type: http, scheme: bearer}}
