# Going to 3.1 warns that null and readOnly begin to apply.
openapi: 3.0.3
info: {title: Depot, version: '1'}
paths: {}
components:
  schemas:
    Bin: {type: object}
    Holder:
      type: object
      properties:
        a: {$ref: '#/components/schemas/Bin', nullable: true}
        b: {$ref: '#/components/schemas/Bin', readOnly: true}
        c: {allOf: [{$ref: '#/components/schemas/Bin'}], nullable: true}
x-probe:
  - {schema: Holder, value: {a: null}}
  - {schema: Holder, value: {c: null}}
