# Each $id has its own anchors: Box.key is a string and Bin.key an integer.
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Box:
      $id: 'https://depot.example/box'
      type: object
      properties: {key: {$ref: '#key'}}
      $defs: {k: {$anchor: key, type: string}}
    Bin:
      $id: 'https://depot.example/bin'
      type: object
      properties: {key: {$ref: '#key'}}
      $defs: {k: {$anchor: key, type: integer}}
