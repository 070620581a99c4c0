# What changes in a trait is reported once, under its name.
trust: 2
openapi: 3.1.0
traits:
  Paged:
    params:
      - limit?: int
      - cursor: str
    responses:
      404: responses.NotFound
      410: responses.NotFound
    headers:
      X-Left?: int
    security: [{token: []}]
ops:
  GET /trees: {mix: [Paged], res: Tree}
  GET /pots: {mix: [Paged], res: Tree}
defs:
  Tree:
    vars:
      name: str
      height?: int
responses:
  NotFound: {description: There is no such thing.}
components:
  securitySchemes:
    basic: {type: http, scheme: basic}
    token: {type: http, scheme: bearer}
