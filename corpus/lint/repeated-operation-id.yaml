# apifold lint repeated-operation-id.yaml => exit 1; duplicate-operation-id at 7; no operation-operationId-unique
# Where one of Spectral's rules says what ours says, only ours shows.
openapi: 3.0.3
info: {title: Depot, version: '1'}
paths:
  /a: {get: {operationId: same, responses: {'200': {description: ok}}}}
  /b: {get: {operationId: same, responses: {'200': {description: ok}}}}
