# TreePage.items holds the type that TreePage binds.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
paths:
  /trees: {get: {responses: {'200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/TreePage'}}}}}}}
components:
  schemas:
    Page:
      $id: https://orchard.example/page
      type: object
      properties:
        items: {type: array, items: {$dynamicRef: '#entry'}}
      $defs:
        entry: {$dynamicAnchor: entry}
    TreePage:
      $id: https://orchard.example/tree-page
      $ref: 'https://orchard.example/page'
      $defs:
        entry: {$dynamicAnchor: entry, type: object, properties: {name: {type: string}}}
