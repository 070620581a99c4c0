# The spellings of null and of type lists in 3.1.
openapi: 3.1.0
spelling: {info: omitted, 'null': anyOf}

defs:
  Wrapped: {type: str, 'null': true, maxLength: 3, description: Outside the union.}
  Inside: {type: str, 'null': true, spelling: {'null': oneOf, nullAt: first, nullInner: all}, description: Inside the union.}
  Listed: {type: str, 'null': true, spelling: {'null': list}}
  Single: {type: str, spelling: {type: list}}
  Several: {type: union, any: true, of: [{type: str}, {type: seq, item: {type: str}}], spelling: {union: list}}
  Empty: {type: obj, adt: {var: kind}, spelling: {mapping: empty}}
