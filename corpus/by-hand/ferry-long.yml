# Format 1 as someone who knows OpenAPI would guess it. A comment names the diagnostic of its line.
openapi: 3.1.0
title: Ferry # unknown-key
traits:
  Authed: {responses: {401: {}}}
ops:
  /ports: # bad-value
    get: {name: listPorts}
  /crossings/{id}:
    - type: get # unknown-word
      mix: [Authed] # bad-value
      params:
        - {name: id, type: str} # param-in-query
        - {name: X-Deck, in: header, type: str} # unknown-key
      res: {schema: Crossing} # bad-value
    - type: PUT
      params: [{name: id, loc: path, type: str}]
      body: {path: defs.Crossing} # unknown-key
      res: {type: str, form: csv} # likely-slip
    - type: DELETE # no-success
      mix: [{path: traits.Authed}]
      params: [{name: id, loc: path, type: str}]
defs:
  Crossing:
    type: object # unknown-type
    required: [leaves] # likely-slip
    vars:
      leaves: {type: datetime} # unknown-type
      seats: {type: int32} # unknown-type
      captain: {type: [str, 'null']} # bad-value
      note: {type: str, nullable: true} # nullable-key
      back: {type: Crossing} # unknown-type
      pier: {type: str, description: North, or south} # torn-text
