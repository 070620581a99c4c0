# Flag and Year draw a warning, names stay in step with their values, and both patterns hold.
openapi: 3.0.3
info: {title: Depot, version: '1'}
paths: {}
components:
  schemas:
    Flag: {type: string, enum: [true, false]}
    Year: {type: string, enum: [2020, 2021]}
    Level: {type: integer, enum: [1, 2, 3], x-enum-varnames: [Low, Mid, High]}
    Upper: {allOf: [{$ref: '#/components/schemas/Level'}, {enum: [2, 3]}]}
    Maybe: {type: string, nullable: true, enum: [null, a, b], x-enum-varnames: [None, A, B]}
    Ratio: {type: number, enum: [1, 2]}
    Pat: {allOf: [{type: string, pattern: '^(a)\1'}, {pattern: '(b)\1$'}]}
    Fmt: {allOf: [{type: integer, format: int32}, {type: integer, format: int64}]}
x-probe:
  - {schema: Year, value: 2020}
  - {schema: Pat, value: aabb}
  - {schema: Pat, value: aaba}
