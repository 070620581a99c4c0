# apifold lint lint-unresolved-rule.yaml --ruleset lint-unresolved-rule.ruleset.yaml => exit 1; no-file-refs at 8
openapi: 3.0.3
info: {title: Depot, version: '1'}
paths:
  /bins:
    get:
      responses:
        '200': {description: ok, content: {application/json: {schema: {$ref: 'parts/legacy.yaml'}}}}
