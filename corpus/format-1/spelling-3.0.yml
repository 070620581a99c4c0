# Spelling and extra, as an import from 3.0 writes them.
openapi: 3.0.3
info: {title: Spelling, version: 1.0.0}
spelling: {hints: none, optionalParam: stated, requiredOrder: sorted}

ops:
  /a/{id}:
    - type: PUT
      params:
        - {name: id, loc: path, type: str, spelling: {pathRequired: omitted}}
        - {name: a, loc: query, type: str, default: null}
        - {name: b, loc: query, type: str, default: null, spelling: {optionalParam: omitted}}
      req: {spelling: {optionalBody: stated, content: omitted}}
      res:
        meta:
          Age: {type: dec, spelling: {optionalHeader: stated, type: double}}
        spelling: {description: omitted}
    - {type: GET, responses: {}, spelling: {responses: empty}}

defs:
  Box:
    type: obj
    vars:
      value: {param: T}
  A B: {type: obj, ext: {path: defs.Box, args: {T: {type: str}}}}
  Refs:
    type: obj
    vars:
      wrapped: {path: defs.A B, 'null': true, description: In an allOf.}
      beside: {path: defs.A B, spelling: {ref: siblings, pointer: raw}, description: Beside the reference.}
      apart: {path: defs.A B, spelling: {ref: member}, description: In a member.}
  Scalars:
    type: obj
    vars:
      b: {type: str, spelling: {notNull: stated}}
      a: {type: enum, vals: [a], spelling: {enumType: omitted}}
      c: {type: const, val: 1, spelling: {const: const}}
      d: {type: struct, spelling: {boolean: literal}}
      e: {type: const, val: 1}
      f: {type: map, key: {type: str, maxLength: 2}, val: {type: str}}
    spelling: {requiredOrder: [f, e, d, c, b, a]}
    extra: {colour: blue, minProperties: many}
  Child:
    type: obj
    mix: [{path: defs.Parent}]
    vars:
      own: {type: str}
    spelling: {own: first, objectType: both, inner: all}
    description: Inside the member.
  Parent:
    type: obj
    adt:
      var: kind
      map:
        Other: {name: Other}
        child: {path: defs.Child}
    spelling: {implicitTags: all, bareTags: all}
