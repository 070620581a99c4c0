trust: 2
openapi: 3.1.0
traits:
  Paged:
    params:
      - limit?: str
    responses:
      404: responses.NotFound
    headers:
      X-Left: int
    security: [{basic: []}]
ops:
  GET /trees: {mix: [Paged], res: Tree}
  GET /pots: {mix: [Paged], res: Tree}
defs:
  Tree:
    vars:
      name: str
      height: int
responses:
  NotFound: {description: There is no such thing.}
components:
  securitySchemes:
    basic: {type: http, scheme: basic}
    token: {type: http, scheme: bearer}
