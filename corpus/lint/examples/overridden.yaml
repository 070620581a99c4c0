# apifold lint overridden.yaml --ruleset overridden.ruleset.yaml => oas3-valid-schema-example at 9; no oas3-valid-media-example; no rule-crashed
# An override turns the rule off at one place.
openapi: 3.0.3
info: {title: Orchard, version: 1.0.0}
paths: {}
components:
  schemas:
    Old: {type: integer, example: one}
    New: {type: integer, example: one} # wrong
