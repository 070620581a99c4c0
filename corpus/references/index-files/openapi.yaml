# Whole mappings behind a $ref are not valid OpenAPI, but common. The bundle has them in place, with Tree once.
openapi: 3.0.3
info: {title: Orchard, version: 1.0.0}
paths:
  $ref: paths/_index.yaml
components:
  schemas:
    $ref: schemas/_index.yaml
