# apifold lint lint-twin-off.yaml --ruleset lint-twin-off.ruleset.yaml => exit 0; no duplicate-operation-id; no operation-operationId-unique
openapi: 3.0.3
info: {title: Depot, version: '1'}
paths:
  /a: {get: {operationId: same, responses: {'200': {description: ok}}}}
  /b: {get: {operationId: same, responses: {'200': {description: ok}}}}
