# /bins has GET listBins, and the callback has its header.
openapi: 3.1.0
info: {title: Depot, version: '1'}
paths:
  /bins: {$ref: '#/components/pathItems/Alias'}
  /jobs:
    post:
      operationId: addJob
      responses: {'200': {description: ok}}
      callbacks: {done: {$ref: '#/components/callbacks/Done'}}
components:
  pathItems:
    Alias: {$ref: '#/components/pathItems/Real'}
    Real: {get: {operationId: listBins, responses: {'200': {description: ok}}}}
  callbacks:
    Done:
      '{$request.body#/url}':
        parameters: [{name: X-Sig, in: header, required: true, schema: {type: string}}]
        post: {responses: {'200': {description: ok}}}
