# apifold lint required-in-refinement.yaml => no required-undeclared
# `ph` is declared by the parent's `soil`, which the child only refines.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
paths: {}
components:
  schemas:
    Plot: {type: object, properties: {soil: {type: object, properties: {ph: {type: number}}}}}
    Bare:
      allOf:
        - $ref: '#/components/schemas/Plot'
        - properties: {soil: {required: [ph]}}
    WithOwn:
      allOf:
        - $ref: '#/components/schemas/Plot'
        - properties: {soil: {type: object, required: [ph], properties: {depth: {type: number}}}}
