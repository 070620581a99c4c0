# apifold lint res-ref-to-schema.yml => exit 1; wrong-kind-reference at 6
# A response that refers to a schema. The def was meant as its type.
openapi: 3.1.0
info: {title: t, version: "1"}
ops:
  /a: [{type: GET, res: {$ref: '#/components/schemas/A'}}]
defs:
  A: {type: str}
