# Load has no table, since {"litres": 1} is valid and has no tag.
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Load:
      oneOf:
        - {type: object, required: [litres], properties: {kind: {const: liquid}, litres: {type: number}}}
        - {type: object, required: [kilos], properties: {kind: {const: solid}, kilos: {type: number}}}
x-probe:
  - {schema: Load, value: {litres: 1}}
