# apifold lint redefined.yaml --ruleset redefined.ruleset.yaml => oas3-valid-schema-example at 9; no oas3-valid-media-example; no rule-crashed
# A ruleset that gives the name to a rule of its own gets that rule.
openapi: 3.0.3
info: {title: Orchard, version: 1.0.0}
paths: {}
components:
  schemas:
    Old: {type: integer, example: one}
    New: {type: integer, example: 0} # wrong
