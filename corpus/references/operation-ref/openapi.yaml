# Both operationRef values are '#/paths/~1rows/get' in the bundle, and name .json files with --format json.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
paths:
  /trees: {$ref: paths/trees.yaml}
  /rows: {$ref: paths/rows.yaml}
