# Operations, traits, defaults and components.
openapi: 3.2.0
info: {title: Operations, version: 1.0.0}
defaults: {int: {format: int32}, form: [application/json, application/xml], req: {form: text/plain}, tags: [trees]}

traits:
  Paged:
    params:
      - {name: limit, loc: query, type: int, default: 20}
    spelling: {traitParams: last}
  Guarded:
    mix: [{path: traits.Paged}]
    responses:
      401: {}
      429: {path: responses.Slow}

ops:
  /trees/{id}:
    - type: ALL
      params: [{path: params.Id}]
      summary: One tree
    - name: getTree
      type: GET
      mix: [{path: traits.Paged}]
      params:
        - {name: depth, loc: query, type: int, schema: {default: 1, description: Levels.}, description: How far down.}
        - {name: filter, loc: query, form: application/json, type: obj, default: null}
      res: {type: str, example: oak, meta: {Age: {path: headers.Age}}}
      responses:
        404: {description: No such tree.}
        5XX: {form: text/html}
    - type: POST
      tags: null
      mix: [{path: traits.Guarded}]
      req: {path: bodies.Tree}
      res: {status: 202}
      callbacks:
        grown:
          '{$request.body#/url}': [{type: POST}]
    - type: QUERY
      req:
        required: true
        content:
          text/plain: {type: str}
          multipart/form-data: {type: obj, encoding: {photo: {contentType: image/png}}}
      res: {form: application/jsonl, carrier: stream, type: int}
    - {type: PURGE, responses: {}}

webhooks:
  felled: [{type: POST, req: {type: str}}]

params:
  Id: {name: id, loc: path, type: int}
bodies:
  Tree: {type: obj}
responses:
  Slow: {description: Slow down.}
headers:
  Age: {type: int, required: true}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: Key}
